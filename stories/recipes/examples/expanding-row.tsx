import { Toggle } from 'toggle-kit'

const ORDERS = { 4189: 'Two lamps, shipped on Monday.', 4190: 'One desk, not shipped yet.' }

export function Orders() {
  return (
    <table style={{ width: '100%', maxWidth: '24rem', borderCollapse: 'collapse' }}>
      {Object.entries(ORDERS).map(([id, details]) => (
        <Toggle key={id}>
          <tbody style={{ borderBottom: '1px solid #8886' }}>
            <tr>
              <th scope="row" style={{ textAlign: 'start' }}>
                Order {id}
              </th>
              <td style={{ paddingBlock: '0.5rem', textAlign: 'end' }}>
                <Toggle.Trigger>Details</Toggle.Trigger>
              </td>
            </tr>
            <tr>
              <td colSpan={2} style={{ paddingBlock: 0 }}>
                <Toggle.Panel>{details}</Toggle.Panel>
              </td>
            </tr>
          </tbody>
        </Toggle>
      ))}
    </table>
  )
}
