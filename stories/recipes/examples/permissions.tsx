import { useState } from 'react'
import { Accordion, Field, ToggleGroup } from 'toggle-kit'

/** Each name is unique. An entry with children is a branch, and one without is a permission. */
type Entry = { name: string; children?: Entry[]; locked?: boolean }

const TREE: Entry[] = [
  {
    name: 'Content',
    children: [
      {
        name: 'Documents',
        children: [
          { name: 'Read documents', locked: true },
          { name: 'Edit documents' },
          { name: 'Sharing', children: [{ name: 'Invite guests' }, { name: 'Create links' }] },
        ],
      },
      { name: 'Comments', children: [{ name: 'Write comments' }, { name: 'Edit comments' }] },
    ],
  },
  { name: 'Billing', children: [{ name: 'See invoices' }, { name: 'Change the plan' }] },
]
const OPEN_AT_FIRST = ['Content', 'Documents']

const css = `
  .permissions { display: grid; gap: 0.75rem; max-width: 24rem }
  .permissions > label { display: grid; gap: 0.25rem }
  .permissions [type=search] { padding: 0.375rem; border: 1px solid #888; border-radius: 8px; font: inherit }
  .permissions ul { margin: 0; padding: 0; list-style: none }
  .permissions mark { background: #fc05; color: inherit }
  .permissions .branch { display: flex; align-items: center }
  .permissions .branch > button { padding-inline: 0.5rem }
  .permissions .children { padding: 0; padding-inline-start: 1.75rem }
`

const flatten = (entries: Entry[] = []): Entry[] =>
  entries.flatMap((entry) => [entry, ...flatten(entry.children)])
const namesOf = (entries: Entry[]) => entries.map(({ name }) => name)
const matches = ({ name }: Entry, query: string) =>
  query !== '' && name.toLowerCase().includes(query.toLowerCase())

function Row({ entry, query }: { entry: Entry; query: string }) {
  const { name, children, locked } = entry
  const label = matches(entry, query) ? <mark>{name}</mark> : name
  if (!children) {
    return (
      <Field label={label} description={locked && 'Everyone has this.'}>
        <ToggleGroup.Checkbox value={name} readOnly={locked} />
      </Field>
    )
  }
  // `All` cannot know that a leaf is locked while it is unmounted, so `values` leaves it out.
  const unlocked = flatten(children).filter((it) => !it.children && !it.locked)
  return (
    <Accordion.Item value={name}>
      <div className="branch">
        <ToggleGroup.All values={namesOf(unlocked)} aria-label={name} />
        <Accordion.Trigger>
          <span>{label}</span>
        </Accordion.Trigger>
      </div>
      <Accordion.Panel unmountOnHide className="children">
        <List entries={children} query={query} />
      </Accordion.Panel>
    </Accordion.Item>
  )
}

function List({ entries, query }: { entries: Entry[]; query: string }) {
  return (
    <ul>
      {entries.map((entry) => (
        <li key={entry.name}>
          <Row entry={entry} query={query} />
        </li>
      ))}
    </ul>
  )
}

export function Permissions() {
  const [granted, setGranted] = useState(['Read documents', 'Edit documents'])
  const [open, setOpen] = useState(OPEN_AT_FIRST)
  const [query, setQuery] = useState('')

  function search(text: string) {
    const holdsMatch = (entry: Entry) =>
      entry.children && flatten([entry]).some((it) => matches(it, text))
    setQuery(text)
    setOpen(text ? namesOf(flatten(TREE).filter(holdsMatch)) : OPEN_AT_FIRST)
  }

  const found = flatten(TREE).filter((entry) => matches(entry, query))
  return (
    <div className="permissions">
      <style>{css}</style>
      <label>
        Find a permission
        <input type="search" onChange={(event) => search(event.target.value.trim())} />
      </label>
      {/* The group holds what is granted, and the accordion which branches are open. */}
      <ToggleGroup multiple value={granted} onValueChange={setGranted} aria-label="Permissions">
        {/* With `render` it has no class, so its triggers keep their plain look. */}
        <Accordion
          multiple
          value={open}
          onValueChange={setOpen}
          render={(props) => <div {...props} />}
        >
          <List entries={TREE} query={query} />
        </Accordion>
      </ToggleGroup>
      <span role="status" className="tk-description">
        {query ? `${found.length} found, ${granted.length} granted` : `${granted.length} granted`}
      </span>
    </div>
  )
}
