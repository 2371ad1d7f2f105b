import { useSimpleFeature } from 'toggle-kit/hooks'

export function Autosave() {
  const autosave = useSimpleFeature(true)
  return (
    <>
      <div>
        <button onClick={autosave.toggle}>Toggle</button>
        <button onClick={autosave.reset}>Reset</button>
      </div>
      <output>Autosave is {autosave.isOn ? 'on' : 'off'}</output>
    </>
  )
}
