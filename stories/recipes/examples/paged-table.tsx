import { useState } from 'react'
import { ToggleGroup } from 'toggle-kit'

const PER_PAGE = 4
const IDS = Array.from({ length: 20 }, (_, at) => `INV-${1001 + at}`)

export function Invoices() {
  const [selected, setSelected] = useState<string[]>([])
  const [start, setStart] = useState(0)
  return (
    <ToggleGroup multiple value={selected} onValueChange={setSelected} aria-label="Invoices">
      <table>
        <thead>
          <tr>
            <td>
              <ToggleGroup.All values={IDS} aria-label="Select the invoices of every page" />
            </td>
            <th>Invoice</th>
          </tr>
        </thead>
        <tbody>
          {IDS.slice(start, start + PER_PAGE).map((id) => (
            <tr key={id}>
              <td>
                <ToggleGroup.Checkbox value={id} aria-label={`Select ${id}`} />
              </td>
              <td>{id}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div>
        <button onClick={() => setStart((start + PER_PAGE) % IDS.length)}>Next page</button>
        <span role="status">{`${selected.length} of ${IDS.length} selected`}</span>
      </div>
    </ToggleGroup>
  )
}
