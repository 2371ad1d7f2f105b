import { useState } from 'react'
import { ToggleGroup } from 'toggle-kit'

const PER_PAGE = 4
const IDS = Array.from({ length: 20 }, (_, at) => `INV-${1001 + at}`)

export function Invoices() {
  const [selected, setSelected] = useState<string[]>([])
  const [start, setStart] = useState(0)
  const shown = IDS.slice(start, start + PER_PAGE)
  return (
    <ToggleGroup
      multiple
      value={selected}
      onValueChange={setSelected}
      className="card"
      aria-label="Invoices"
    >
      <table>
        <thead>
          <tr>
            <td>
              <ToggleGroup.All values={IDS} aria-label="Select the invoices of every page" />
            </td>
            <th>Invoice</th>
            <th>Amount</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((id, at) => (
            <tr key={id}>
              <td>
                {/* Covering one value makes it that row's checkbox. */}
                <ToggleGroup.All values={[id]} aria-label={`Select ${id}`} />
              </td>
              <td>{id}</td>
              <td>€{(start + at + 3) * 45}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="setting">
        <span role="status">{`${selected.length} of ${IDS.length} selected`}</span>
        <div className="row">
          <button disabled={start === 0} onClick={() => setStart(start - PER_PAGE)}>
            Back
          </button>
          <button
            disabled={start + PER_PAGE >= IDS.length}
            onClick={() => setStart(start + PER_PAGE)}
          >
            Next
          </button>
        </div>
      </div>
    </ToggleGroup>
  )
}
