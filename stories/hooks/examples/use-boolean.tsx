import { useBoolean } from 'toggle-kit/hooks'

export function Lamp() {
  const [lit, { on, off, toggle }] = useBoolean()
  return (
    <>
      <div>
        <button onClick={on}>On</button>
        <button onClick={off}>Off</button>
        <button onClick={toggle}>Toggle</button>
      </div>
      <output>The lamp is {lit ? 'on' : 'off'}</output>
    </>
  )
}
