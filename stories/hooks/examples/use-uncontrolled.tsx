import { useUncontrolled, type UncontrolledOptions } from 'toggle-kit/hooks'

export function Rating(props: UncontrolledOptions<number>) {
  const [stars, set] = useUncontrolled({ ...props, finalValue: 1 })
  return (
    <div className="card">
      <div className="row">
        {[1, 2, 3].map((count) => (
          <button key={count} onClick={() => set(count)}>
            {'★'.repeat(count)}
          </button>
        ))}
      </div>
      <output>Rated {stars} of 3</output>
    </div>
  )
}
