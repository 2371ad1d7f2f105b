import { useState } from 'react'
import { Checkbox, Switch, Toggle, ToggleGroup, usePersistedToggle } from 'toggle-kit'

export function App() {
  const [wifi, setWifi] = useState(false)
  const [calls, setCalls] = useState(0)
  const persisted = usePersistedToggle('key', { storage: 'session' })
  return (
    <form
      style={{
        display: 'grid',
        justifyItems: 'start',
        gap: 12,
        padding: 12,
        font: '16px sans-serif',
      }}
    >
      {[false, true].map((on) => (
        <div key={on} style={{ display: 'flex', alignItems: 'center', gap: 12 }}>
          <Switch defaultChecked={on} />
          <Toggle defaultOn={on}>
            <Toggle.Button />
            <Toggle.Button>Mute</Toggle.Button>
          </Toggle>
          <ToggleGroup multiple defaultValue={on ? ['a'] : []}>
            <ToggleGroup.All values={['a']} />
          </ToggleGroup>
          <Checkbox defaultChecked={on} />
          <ToggleGroup defaultValue={on ? ['a'] : []} children={<ToggleGroup.Radio value="a" />} />
        </div>
      ))}
      <Switch name="wifi" offValue="no" checked={wifi} onToggle={setWifi} />
      <Toggle onToggle={() => setCalls(calls + 1)}>
        <Toggle.Switch name="part" data-calls={calls} />
        <Toggle.Trigger>More</Toggle.Trigger>
        <Toggle.Panel>Details</Toggle.Panel>
      </Toggle>
      <Toggle defaultOn readOnly children={<Toggle.Switch name="locked" />} />
      <Toggle.Provider value={persisted} children={<Toggle.Switch name="kept" />} />
      <ToggleGroup name="view" defaultValue={['list']}>
        {['list', 'grid'].map((view) => (
          <label key={view}>
            <ToggleGroup.Radio value={view} /> {view}
          </label>
        ))}
      </ToggleGroup>
      <ToggleGroup multiple name="style">
        <ToggleGroup.All id="all" />
        <ToggleGroup.Button value="b">Bold</ToggleGroup.Button>
        <ToggleGroup.Button value="i">Italic</ToggleGroup.Button>
      </ToggleGroup>
      <ToggleGroup defaultValue={['One']} style={{ width: 200 }}>
        {['One', 'Two'].map((name) => (
          <ToggleGroup.Item key={name} value={name}>
            <h3 children={<Toggle.Trigger>{name}</Toggle.Trigger>} />
            <Toggle.Panel>Section</Toggle.Panel>
          </ToggleGroup.Item>
        ))}
      </ToggleGroup>
    </form>
  )
}
