import { Toggle } from 'toggle-kit'

const ORDERS = { 4189: 'Two lamps, shipped on Monday.', 4190: 'One desk, not shipped yet.' }

export function Orders() {
  return (
    <table>
      {Object.entries(ORDERS).map(([id, details]) => (
        <Toggle key={id}>
          <tbody>
            <tr>
              <th scope="row">Order {id}</th>
              <td>
                <Toggle.Trigger>Details</Toggle.Trigger>
              </td>
            </tr>
            <tr>
              <td colSpan={2} style={{ padding: 0 }}>
                <Toggle.Panel>{details}</Toggle.Panel>
              </td>
            </tr>
          </tbody>
        </Toggle>
      ))}
    </table>
  )
}
