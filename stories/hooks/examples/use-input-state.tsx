import { useInputState } from 'toggle-kit/hooks'

export function Search() {
  const [text, setText] = useInputState('')
  return (
    <div className="card">
      <label className="field">
        Search <input value={text} onChange={setText} />
      </label>
      <output>Looking for: {text}</output>
    </div>
  )
}
