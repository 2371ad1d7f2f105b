import { ToggleGroup } from 'toggle-kit'

export function Meals() {
  return (
    <table cellPadding={6}>
      <tbody>
        {['Friday', 'Saturday'].map((day) => (
          <ToggleGroup key={day} single name={day} render={(props) => <tr {...props} />}>
            <th scope="row" style={{ textAlign: 'start' }}>
              {day}
            </th>
            {['Fish', 'Vegetarian'].map((meal) => (
              <td key={meal}>
                <ToggleGroup.Radio value={meal}>{meal}</ToggleGroup.Radio>
              </td>
            ))}
          </ToggleGroup>
        ))}
      </tbody>
    </table>
  )
}
