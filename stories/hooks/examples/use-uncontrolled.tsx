import { useUncontrolled, type UncontrolledOptions } from 'toggle-kit/hooks'

function Stars(props: UncontrolledOptions<number>) {
  const [stars, set] = useUncontrolled({ ...props, finalValue: 1 })
  return (
    <>
      <div>
        {[1, 2, 3].map((count) => (
          <button key={count} onClick={() => set(count)}>
            {'★'.repeat(count)}
          </button>
        ))}
      </div>
      <output>Rated {stars} of 3</output>
    </>
  )
}

export const Rating = () => <Stars defaultValue={2} />
