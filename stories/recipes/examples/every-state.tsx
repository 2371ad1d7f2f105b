import { Checkbox, Switch, Toggle, ToggleGroup } from 'toggle-kit'

const STATES = {
  Enabled: {},
  'Read-only': { readOnly: true },
  Disabled: { disabled: true },
  Invalid: { 'aria-invalid': true },
}

const row = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: 12,
  marginBlock: 12,
} as const

export function States() {
  return Object.entries(STATES).map(([name, state]) => (
    <section key={name}>
      <h3>{name}</h3>
      {[false, true].map((on) => (
        <div key={String(on)} style={row}>
          <Switch defaultChecked={on} {...state} aria-label="Switch" />
          <Checkbox defaultChecked={on} {...state} aria-label="Checkbox" />
          <Checkbox defaultChecked={on} indeterminate {...state} aria-label="Mixed" />
          <ToggleGroup single defaultValue={on ? 'a' : null} role="radiogroup" {...state}>
            <ToggleGroup.Radio value="a" aria-label="Radio" />
          </ToggleGroup>
          <Toggle defaultOn={on} {...state}>
            <Toggle.Switch {...state} aria-label="Toggle.Switch" />
            <Toggle.Button>Mute</Toggle.Button>
          </Toggle>
        </div>
      ))}
    </section>
  ))
}
