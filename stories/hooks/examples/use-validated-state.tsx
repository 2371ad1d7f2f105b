import { useValidatedState } from 'toggle-kit/hooks'

export function Pin() {
  const [[pin, isValid], set] = useValidatedState('', (text) => /^\d{4}$/.test(text))
  return (
    <>
      <label>
        PIN{' '}
        <input value={pin} aria-invalid={!isValid} onChange={(event) => set(event.target.value)} />
      </label>
      <output>{isValid ? 'Valid' : 'Enter four digits'}</output>
    </>
  )
}
