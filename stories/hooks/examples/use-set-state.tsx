import { useSetState } from 'toggle-kit/hooks'

export function Filters() {
  const [query, set] = useSetState({ sort: 'name', page: 1 })
  return (
    <>
      <div>
        <button onClick={() => set({ sort: 'date' })}>Sort by date</button>
        <button onClick={() => set(({ page }) => ({ page: page + 1 }))}>Next page</button>
      </div>
      <output>
        By {query.sort}, page {query.page}
      </output>
    </>
  )
}
