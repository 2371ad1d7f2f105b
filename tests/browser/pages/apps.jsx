import { StrictMode, useState } from 'react'
import { ThemeScript, Toggle, usePersistedToggle, useThemeToggle } from 'toggle-kit'
import { useToggles } from 'toggle-kit/verbs'

const report = (on) => window.reports.push(on)

const Field = () => (
  <form action="/sent">
    <Toggle.Switch name="x" />
    <output>
      <Toggle.On>on</Toggle.On>
      <Toggle.Off>off</Toggle.Off>
    </output>
    <button>Send</button>
  </form>
)

const Source = ({ value }) => (
  <Toggle.Provider value={value}>
    <Field />
    <button onClick={value.reset}>Reset</button>
  </Toggle.Provider>
)

const APPS = {
  plain: (props) => <Toggle onToggle={report} {...props} children={<Field />} />,
  owned: function Owned() {
    const [on, setOn] = useState(false)
    return <Toggle on={on} onToggle={(next) => (report(next), setOn(next))} children={<Field />} />
  },
  persisted: function Persisted() {
    return <Source value={usePersistedToggle('key', { onToggle: report })} />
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
