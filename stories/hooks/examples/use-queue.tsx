import { useQueue } from 'toggle-kit/hooks'

export function Toasts() {
  const { state, queue, add, update } = useQueue({ initialValues: ['Saved'], limit: 2 })
  return (
    <>
      <div>
        <button onClick={() => add('Sent')}>Notify</button>
        <button onClick={() => update((all) => all.slice(1))}>Dismiss one</button>
      </div>
      <output>
        Shown: {state.join(', ') || 'none'}. Waiting: {queue.length}
      </output>
    </>
  )
}
