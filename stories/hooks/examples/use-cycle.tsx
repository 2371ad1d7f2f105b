import { useCycle } from 'toggle-kit/hooks'

export function Repeat() {
  const [mode, next] = useCycle(['off', 'all', 'one'])
  return (
    <>
      <div>
        <button onClick={next}>Next</button>
        <button onClick={() => next('off')}>Jump to off</button>
      </div>
      <output>Repeat: {mode}</output>
    </>
  )
}
