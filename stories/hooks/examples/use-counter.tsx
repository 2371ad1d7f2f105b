import { useCounter } from 'toggle-kit/hooks'

export function Guests() {
  const [count, { increment, decrement }] = useCounter(2, { min: 1, max: 3 })
  return (
    <>
      <div>
        <button onClick={decrement}>Fewer</button>
        <button onClick={increment}>More</button>
      </div>
      <output>Guests: {count} (1 to 3)</output>
    </>
  )
}
