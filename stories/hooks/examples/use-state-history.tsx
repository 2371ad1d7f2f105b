import { useStateHistory } from 'toggle-kit/hooks'

export function Zoom() {
  const [{ current, previous, next }, { set, back, forward }] = useStateHistory(100)
  return (
    <>
      <div>
        <button onClick={() => set(current + 25)}>Zoom in</button>
        <button onClick={back} disabled={previous.length === 0}>
          Undo
        </button>
        <button onClick={forward} disabled={next.length === 0}>
          Redo
        </button>
      </div>
      <output>Zoom: {current}%</output>
    </>
  )
}
