import { StrictMode, useEffect, useState } from 'react'
import {
  Accordion,
  Switch,
  ThemeScript,
  Toggle,
  ToggleGroup,
  useOptimisticToggle,
  usePersistedGroup,
  usePersistedToggle,
  useThemeToggle,
} from 'toggle-kit'
import { useToggles } from 'toggle-kit/verbs'
import { STORED_HOOKS } from '../stored-hooks.js'
import { FIELD_APPS } from './field-apps.jsx'
import { Toolbars } from './toolbars.jsx'

const report = (on) => window.reports.push(on)

const SwitchForm = (props) => (
  <form action="/sent">
    <Toggle.Switch name="x" {...props} />
    <output>
      <Toggle.On>on</Toggle.On>
      <Toggle.Off>off</Toggle.Off>
    </output>
    <button>Send</button>
  </form>
)

const Source = ({ value }) => (
  <Toggle.Provider value={value}>
    <SwitchForm />
    <button onClick={value.reset}>Reset</button>
  </Toggle.Provider>
)

const urlStorage = {
  getItem: () => decodeURIComponent(location.hash.slice(1)) || null,
  setItem: (_, text) => history.pushState(null, '', `#${encodeURIComponent(text)}`),
  removeItem: () => history.pushState(null, '', '#'),
}

const APPS = {
  ...FIELD_APPS,
  toolbars: Toolbars,
  plain: ({ field, ...props }) => (
    <Toggle onToggle={report} {...props} children={<SwitchForm {...field} />} />
  ),
  noListener: () => (
    <div onChange={() => report('form')} children={<Toggle children={<SwitchForm />} />} />
  ),
  cancelled: () => (
    <Toggle
      onToggle={report}
      children={<SwitchForm onClick={(event) => event.preventDefault()} />}
    />
  ),
  switch: function Lone({ controlled, hasListener = true, ...props }) {
    const [on, setOn] = useState(false)
    const handlers = {
      onChange: ({ target }) => report(`change ${target.checked}`),
      onToggle: (next) => (report(next), setOn(next)),
    }
    return (
      <form>
        <Switch name="x" checked={controlled && on} {...(hasListener && handlers)} {...props} />
        <output>{on && 'on'}</output>
      </form>
    )
  },
  optimistic: function Optimistic() {
    return <Source value={useOptimisticToggle({ on: false, save: async (on) => report(on) })} />
  },
  radios: ({ hasListener = true, ...props }) => (
    <form action="/sent">
      <ToggleGroup
        name="x"
        defaultValue={['off']}
        onValueChange={hasListener ? report : undefined}
        {...props}
      >
        <label
          children={
            <>
              <ToggleGroup.Radio value="on" /> Yes
            </>
          }
        />
        <label
          children={
            <>
              <ToggleGroup.Radio value="off" /> No
            </>
          }
        />
      </ToggleGroup>
      <button>Send</button>
    </form>
  ),
  all: () => (
    <ToggleGroup multiple onValueChange={report}>
      <ToggleGroup.All />
      <ToggleGroup.Item value="a" children={<SwitchForm />} />
    </ToggleGroup>
  ),
  list: ({ item, group }) => (
    <form>
      <ToggleGroup multiple name="x" defaultValue={['b']} onValueChange={item && report} {...group}>
        {[...'abc'].map((value) => (
          <ToggleGroup.Checkbox key={value} value={value} {...item} />
        ))}
      </ToggleGroup>
    </form>
  ),
  locked: function Locked() {
    const [locked, setLocked] = useState(true)
    return (
      <>
        <Toggle disabled={locked}>
          <Toggle.Switch />
          <Toggle.Button />
          <Toggle.Trigger />
        </Toggle>
        <Switch disabled={locked} />
        <ToggleGroup disabled={locked}>
          <ToggleGroup.Radio value="a" />
          <ToggleGroup.Button value="b" />
        </ToggleGroup>
        <i onClick={() => setLocked(false)}>Unlock</i>
      </>
    )
  },
  panels: () =>
    ['shipping', 'refunds'].map((name) => (
      <Toggle key={name} onToggle={report}>
        <Toggle.Trigger style={{ display: 'block', marginTop: 1500 }}>{name}</Toggle.Trigger>
        <Toggle.Panel className="own" style={{ padding: 16, border: '1px solid' }}>
          <p id={name}>All about {name}</p>
        </Toggle.Panel>
      </Toggle>
    )),
  owned: function Owned() {
    const [on, setOn] = useState(false)
    return (
      <Toggle on={on} onToggle={(next) => (report(next), setOn(next))} children={<SwitchForm />} />
    )
  },
  persisted: function Persisted() {
    return <Source value={usePersistedToggle('key', { onToggle: report })} />
  },
  stored: function Stored({ hook, isInUrl }) {
    const { useStored } = Object.fromEntries(STORED_HOOKS)[hook]
    const storage = isInUrl ? urlStorage : 'local'
    const { on, toggle, reset } = useStored('key', { storage, onToggle: report })
    return (
      <Toggle on={on} onToggle={() => toggle()}>
        <SwitchForm />
        <button onClick={reset}>Reset</button>
      </Toggle>
    )
  },
  storedGroups: function StoredGroups({ preset }) {
    const { value, set } = usePersistedGroup('key', { defaultValue: ['c'] })
    useEffect(() => void (preset && set(preset)), [preset, set])
    const props = { multiple: true, value, onValueChange: set }
    return (
      <>
        <ToggleGroup {...props}>
          {[...'abcd'].map((it) => (
            <ToggleGroup.Checkbox key={it} value={it} children={it} />
          ))}
        </ToggleGroup>
        <Accordion {...props}>
          <Accordion.Item value="a" children={<Accordion.Panel id="answer" />} />
        </Accordion>
      </>
    )
  },
  theme: function Theme(options) {
    return <Source value={useThemeToggle({ ...options, onToggle: report })} />
  },
  nouns: function Nouns({ initial }) {
    return <output>{String(useToggles('page', initial).banner.isShown)}</output>
  },
  parts: () => (
    <Toggle>
      <Toggle.Switch />
      <Toggle.Button />
      <Toggle.Button>B</Toggle.Button>
      <Toggle.Trigger>More</Toggle.Trigger>
      <Toggle.Panel>Panel</Toggle.Panel>
    </Toggle>
  ),
}

/** A page that React renders whole, with the script alone. */
export function Document() {
  const [{ lang, className }, change] = useState({ lang: 'en', className: 'a' })
  useEffect(() => void Object.assign(window, { change, hydrated: true }), [])
  return (
    <html key={lang} lang={lang} className={className} suppressHydrationWarning>
      <head>
        <ThemeScript nonce="test" attribute="data-theme" />
      </head>
      <body>
        <script src="/client.js" type={lang === 'en' ? undefined : 'text/plain'} />
      </body>
    </html>
  )
}

/** The page that a URL such as /plain?{"defaultOn":true} stands for. */
export function pageOf({ pathname, search }) {
  const name = pathname.slice(1)
  const App = APPS[name]
  if (!App) return
  const props = JSON.parse(decodeURIComponent(search.slice(1)) || '{}')
  return {
    head: name === 'theme' && <ThemeScript {...props} nonce="test" />,
    body: <StrictMode children={<App {...props} />} />,
  }
}
