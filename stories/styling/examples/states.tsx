import { Switch, Toggle, ToggleGroup } from 'toggle-kit'

const STATES = { Enabled: {}, 'Read-only': { readOnly: true }, Disabled: { disabled: true } }

export function States() {
  return (
    <div className="stack">
      {Object.entries(STATES).flatMap(([name, state]) =>
        [false, true].map((on) => (
          <div key={name + on} className="row">
            <span style={{ width: '7.5rem' }}>{`${name}, ${on ? 'on' : 'off'}`}</span>
            <Switch defaultChecked={on} {...state} aria-label="Switch" />
            <Toggle defaultOn={on} {...state}>
              <Toggle.Switch aria-label="Toggle.Switch" />
              <Toggle.Button aria-label="Toggle.Button" />
              <Toggle.Button>Mute</Toggle.Button>
            </Toggle>
            <ToggleGroup multiple defaultValue={on ? ['a'] : []} {...state}>
              <ToggleGroup.All values={['a']} aria-label="ToggleGroup.All" />
            </ToggleGroup>
          </div>
        )),
      )}
    </div>
  )
}
