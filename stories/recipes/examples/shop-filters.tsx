import { startTransition, useOptimistic, useState, type ReactNode } from 'react'
import { Accordion, ToggleGroup } from 'toggle-kit'

const BRANDS = ['Alder', 'Birch & Sons', 'Cedar Outdoor Living and Garden Furniture']
const RATINGS = [4, 3, 2, 1]

type Filters = { brands: string[]; rating: number | null }
const NO_FILTERS: Filters = { brands: [], rating: null }

/** Stands in for a router, which takes a while to put the filters in the URL. */
function useFilters() {
  const [saved, setSaved] = useState(NO_FILTERS)
  // The controls show the newest click at once, so the next click builds on it.
  const [filters, setFilters] = useOptimistic(saved)
  function update(changes: Partial<Filters>) {
    const next = { ...filters, ...changes }
    startTransition(async () => {
      setFilters(next)
      await new Promise((resolve) => setTimeout(resolve, 800))
      startTransition(() => setSaved(next))
    })
  }
  const query = new URLSearchParams(saved.brands.map((brand) => ['brand', brand]))
  if (saved.rating) query.set('rating', String(saved.rating))
  return { filters, update, url: `/shop?${query}` }
}

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Accordion.Item value={title}>
      <h3>
        <Accordion.Trigger>{title}</Accordion.Trigger>
      </h3>
      <Accordion.Panel>{children}</Accordion.Panel>
    </Accordion.Item>
  )
}

export function ShopFilters() {
  const { filters, update, url } = useFilters()
  return (
    <aside style={{ display: 'grid', gap: '0.5rem', maxWidth: '20rem' }}>
      <h2 style={{ margin: '0 0.5rem' }}>Filters</h2>
      <Accordion multiple defaultValue={['Brand', 'Rating']}>
        <Section title="Brand">
          <ToggleGroup
            multiple
            value={filters.brands}
            onValueChange={(brands) => update({ brands })}
            aria-label="Brand"
          >
            <ToggleGroup.All>All</ToggleGroup.All>
            {BRANDS.map((brand) => (
              <ToggleGroup.Checkbox key={brand} value={brand}>
                {brand}
              </ToggleGroup.Checkbox>
            ))}
          </ToggleGroup>
        </Section>
        <Section title="Rating">
          {/* A group's values are strings, so the number is converted both ways. */}
          <ToggleGroup
            single
            value={filters.rating === null ? null : String(filters.rating)}
            onValueChange={(stars) => update({ rating: stars === null ? null : Number(stars) })}
            role="radiogroup"
            aria-label="Rating"
          >
            {RATINGS.map((stars) => (
              <ToggleGroup.Radio
                key={stars}
                value={String(stars)}
              >{`${stars} ★ and up`}</ToggleGroup.Radio>
            ))}
          </ToggleGroup>
        </Section>
      </Accordion>
      <button className="tk-button" onClick={() => update(NO_FILTERS)}>
        Clear
      </button>
      <output style={{ overflowWrap: 'anywhere' }}>{url}</output>
    </aside>
  )
}
