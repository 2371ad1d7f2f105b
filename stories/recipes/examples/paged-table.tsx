import { useState } from 'react'
import { ToggleGroup } from 'toggle-kit'

const PER_PAGE = 4
const IDS = Array.from({ length: 20 }, (_, at) => `INV-${1001 + at}`)
const LAST_PAGE = Math.ceil(IDS.length / PER_PAGE)

export function Invoices() {
  const [selected, setSelected] = useState<string[]>([])
  const [page, setPage] = useState(1)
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
          {IDS.slice((page - 1) * PER_PAGE, page * PER_PAGE).map((id) => (
            <tr key={id}>
              <td>
                <ToggleGroup.Checkbox value={id} aria-label={`Select ${id}`} />
              </td>
              <td>{id}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div role="status" style={{ display: 'flex', justifyContent: 'space-between' }}>
        <span>{`${selected.length} of ${IDS.length} selected`}</span>
        <span>{`Page ${page} of ${LAST_PAGE}`}</span>
      </div>
      {/* `disabled` would drop the keyboard's focus on reaching the first or the last page. */}
      <div>
        <button aria-disabled={page === 1} onClick={() => setPage(Math.max(page - 1, 1))}>
          Previous page
        </button>
        <button
          aria-disabled={page === LAST_PAGE}
          onClick={() => setPage(Math.min(page + 1, LAST_PAGE))}
        >
          Next page
        </button>
      </div>
    </ToggleGroup>
  )
}
