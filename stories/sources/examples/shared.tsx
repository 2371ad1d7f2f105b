import { createToggleStore, Toggle, useSharedToggle } from 'toggle-kit'

const sound = createToggleStore()

function SoundSwitch({ label }: { label: string }) {
  return (
    <Toggle.Provider value={useSharedToggle(sound)}>
      <label className="setting">
        {label} <Toggle.Switch />
      </label>
    </Toggle.Provider>
  )
}

export function Sound() {
  return (
    <div className="card">
      <SoundSwitch label="Sound, in the header" />
      <SoundSwitch label="Sound, in the player" />
      <button onClick={sound.toggle}>Flip it through the store</button>
    </div>
  )
}
