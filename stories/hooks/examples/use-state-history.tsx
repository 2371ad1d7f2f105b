import { useStateHistory } from 'toggle-kit/hooks'

export function Zoom() {
  const [{ current, previous, next }, { set, back, forward }] = useStateHistory(100)
  return (
    <>
      <div>
        <button onClick={() => set(current + 25)}>Zoom in</button>
        {/* `disabled` would drop the keyboard's focus at the last step. */}
        <button onClick={back} aria-disabled={previous.length === 0}>
          Undo
        </button>
        <button onClick={forward} aria-disabled={next.length === 0}>
          Redo
        </button>
      </div>
      <output>Zoom: {current}%</output>
    </>
  )
}
