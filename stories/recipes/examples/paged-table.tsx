import { useState } from 'react'
import { ToggleGroup } from 'toggle-kit'

const PER_PAGE = 4
const IDS = Array.from({ length: 20 }, (_, at) => `INV-${1001 + at}`)
const LAST_PAGE = Math.ceil(IDS.length / PER_PAGE)

const css = `
  .invoices { max-width: 24rem; gap: 0.75rem }
  .invoices table { border-collapse: collapse }
  .invoices tr { border-bottom: 1px solid #8886 }
  .invoices :is(th, td) { padding: 0.5rem 0; text-align: start }
  .invoices td:first-child { position: relative; width: 2.5rem }
  .invoices .cell { position: absolute; inset: 0; display: flex; align-items: center }
  .invoices > div { display: flex; justify-content: space-between; gap: 0.5rem }
  .invoices [aria-disabled=true] { opacity: 0.45 }
`

export function Invoices() {
  const [selected, setSelected] = useState<string[]>([])
  const [page, setPage] = useState(1)
  return (
    <ToggleGroup
      multiple
      shiftSelect={IDS}
      value={selected}
      onValueChange={setSelected}
      aria-label="Invoices"
      className="invoices"
    >
      <style>{css}</style>
      <table>
        <thead>
          <tr>
            <td>
              <label className="cell">
                <ToggleGroup.All values={IDS} aria-label="Select the invoices of every page" />
              </label>
            </td>
            <th>Invoice</th>
          </tr>
        </thead>
        <tbody>
          {IDS.slice((page - 1) * PER_PAGE, page * PER_PAGE).map((id) => (
            <tr key={id}>
              <td>
                {/* The label fills the cell, so that a click anywhere in it selects. */}
                <label className="cell">
                  <ToggleGroup.Checkbox value={id} aria-label={`Select ${id}`} />
                </label>
              </td>
              <td>{id}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div role="status">
        <span>{`${selected.length} of ${IDS.length} selected`}</span>
        <span>{`Page ${page} of ${LAST_PAGE}`}</span>
      </div>
      {/* `disabled` would drop the keyboard's focus on reaching the first or the last page. */}
      <div>
        <button
          className="tk-button"
          aria-disabled={page === 1}
          onClick={() => setPage(Math.max(page - 1, 1))}
        >
          Previous page
        </button>
        <button
          className="tk-button"
          aria-disabled={page === LAST_PAGE}
          onClick={() => setPage(Math.min(page + 1, LAST_PAGE))}
        >
          Next page
        </button>
      </div>
    </ToggleGroup>
  )
}
