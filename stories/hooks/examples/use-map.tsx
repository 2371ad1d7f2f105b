import { useMap } from 'toggle-kit/hooks'

export function Basket() {
  const basket = useMap([['apples', 1]])
  const add = (fruit: string) => basket.set(fruit, (basket.get(fruit) ?? 0) + 1)
  return (
    <>
      <div>
        <button onClick={() => add('apples')}>Apple</button>
        <button onClick={() => add('pears')}>Pear</button>
        <button onClick={basket.reset}>Reset</button>
      </div>
      <output>{[...basket].map(([fruit, count]) => `${fruit}: ${count}`).join(', ')}</output>
    </>
  )
}
