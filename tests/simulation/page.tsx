// The real form of a simulation: an app that renders the model's props, and logs what it reads.
import {
  Activity,
  Profiler,
  StrictMode,
  Suspense,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { unstable_IdlePriority, unstable_scheduleCallback } from 'scheduler'
import { kindOf } from './kinds'

const never = new Promise(() => {})
function Suspend() {
  throw never
}

const reactIsIdle = () =>
  new Promise((resolve) => unstable_scheduleCallback(unstable_IdlePriority, () => resolve()))

let commits = 0

/** Waits until React has nothing left to commit, even at the priority of a hidden tree. */
export async function settle() {
  for (let seen; seen !== commits;) {
    await reactIsIdle()
    seen = commits
    await new Promise((resolve) => setTimeout(resolve))
    await reactIsIdle()
  }
}

/** Gives the steps a component's setter, even while the component is hidden. */
function useHandle(handles, key, setter) {
  useInsertionEffect(() => void handles.set(key, setter))
}

/** The items have their own state, so that they can change without their group rendering. */
function Items({ field, page }) {
  const [items, setItems] = useState(() => page.items.get(field.id))
  const [initialItems] = useState(items)
  useHandle(page.handles, `items ${field.id}`, setItems)

  const read = () => page.log('effect', { id: field.id, entries: page.entriesOf(field.name) })
  useEffect(read)
  // A group learns which items are disabled when it mounts, which is after its children have.
  useLayoutEffect(() => void (items !== initialItems && read()))

  const { Item } = kindOf(field)
  return Object.entries(items).map(([value, state]) => {
    const control = { value, 'data-item': value, disabled: state === 'disabled' }
    if (field.hasLabels) control.children = value
    if (field.required && !kindOf(field).isGroup) control.required = true
    return (
      <fieldset key={value} disabled={state === 'in a disabled fieldset'}>
        {state !== 'gone' && (
          <Item field={field} control={{ ...control, readOnly: state === 'read-only' }} />
        )}
      </fieldset>
    )
  })
}

function SimulatedField({ page, spec }) {
  const { id, name, mode } = spec
  const [value, setValue] = useState(spec.value)
  useHandle(page.handles, `value ${id}`, setValue)

  async function onChange(next) {
    const report = { id, value: next.toSorted(), entries: page.entriesOf(name) }
    page.log('told', report)
    if (mode === 'controlled' && !spec.refuses) setValue(next)
    await null
    page.log('awaited', { id, entries: page.entriesOf(name) })
  }

  const field = {
    ...spec,
    value: mode === 'controlled' ? value : undefined,
    onChange: mode === 'unheard' ? undefined : onChange,
    keepApi: (item, api) => page.handles.set(`api ${id} ${item}`, api),
  }
  const { Root } = kindOf(spec)
  return (
    <fieldset id={`field-${id}`} disabled={spec.inDisabledFieldset}>
      <Activity mode={spec.hidden ? 'hidden' : 'visible'}>
        <Suspense>
          <Root {...field} key={spec.key}>
            <Items field={field} page={page} />
          </Root>
          {spec.suspends && <Suspend />}
        </Suspense>
      </Activity>
    </fieldset>
  )
}

function App({ page, initialFields }) {
  const [fields, setFields] = useState(initialFields)
  useHandle(page.handles, 'fields', setFields)
  function save(data) {
    page.log('sent', groupByName(data))
    page.handles.get('onSave')()
  }
  return (
    <form action={save} noValidate onChange={() => page.log('onChange', page.entries())}>
      {fields.map((spec) => (
        <SimulatedField key={spec.id} page={page} spec={spec} />
      ))}
      <button type="reset">Reset</button>
      <button type="submit">Save</button>
    </form>
  )
}

/** Each name with its values, in the order of the form data. */
const groupByName = (data) =>
  [...new Set(data.keys())].map((name) => [name, data.getAll(name).sort()])

export function createPage(fields) {
  const container = document.body.appendChild(document.createElement('div'))
  const emptyLogs = () => ({ told: [], awaited: [], effect: [], onChange: [], sent: [] })
  const formData = () => new FormData(page.find('form'))
  const ui = (initialFields) => (
    <StrictMode>
      <Profiler id="form" onRender={() => commits++}>
        <App {...{ page, initialFields }} />
      </Profiler>
    </StrictMode>
  )
  let logs = emptyLogs()
  let element, root

  const page = {
    handles: new Map(),
    items: new Map(fields.map(({ id, items }) => [id, { ...items }])),
    find: (selector) => container.querySelector(selector),
    control: ({ id }, item) => page.find(`#field-${id} [data-item=${item}]`),
    /** A labelled control is pressed by its text. */
    target: (field, item) =>
      field.hasLabels ? page.control(field, item).nextElementSibling : page.control(field, item),
    all: ({ id }) => page.find(`#field-${id} [data-all]`),
    isInvalid: ({ id }) =>
      [...container.querySelectorAll(`#field-${id} input`)].some(
        (input) => input.willValidate && !input.validity.valid,
      ),
    entries: () => groupByName(formData()),
    entriesOf: (name) => formData().getAll(name).sort(),
    log: (name, entry) => void logs[name].push(entry),
    takeLogs: () => [logs, (logs = emptyLogs())][0],

    renderOnServer(fields) {
      element = ui(structuredClone(fields))
      container.innerHTML = renderToString(element)
    },
    hydrate: () => void (root = hydrateRoot(container, element)),
    mount: (fields) => (root = createRoot(container)).render(ui(structuredClone(fields))),
    render: (fields) => page.handles.get('fields')(structuredClone(fields)),
    setItems({ id, items }) {
      page.items.set(id, { ...items })
      page.handles.get(`items ${id}`)({ ...items })
    },
    remove: () => (root?.unmount(), container.remove()),
  }
  return page
}
