import { createToggleStore, useSharedToggle } from 'toggle-kit'

const sound = createToggleStore(true)

const Speaker = () => <p>{useSharedToggle(sound).on ? 'Playing' : 'Silent'}</p>

export function Player() {
  return (
    <>
      <button {...useSharedToggle(sound).getButtonProps()}>Sound</button>
      <Speaker />
    </>
  )
}
