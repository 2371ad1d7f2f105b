import { useInputState } from 'toggle-kit/hooks'

export function Search() {
  const [text, setText] = useInputState('')
  return (
    <>
      <label>
        Search <input value={text} onChange={setText} />
      </label>
      <output>Looking for: {text}</output>
    </>
  )
}
