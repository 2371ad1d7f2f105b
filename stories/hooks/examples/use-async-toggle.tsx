import { useAsyncToggle } from 'toggle-kit/hooks'

export function Forecast() {
  const { isLoading, data, execute } = useAsyncToggle(async (city: string) => {
    await new Promise((resolve) => setTimeout(resolve, 600))
    return `Sunny in ${city}`
  })
  return (
    <>
      <div>
        <button onClick={() => execute('Oslo')}>Oslo</button>
        <button onClick={() => execute('Lima')}>Lima</button>
      </div>
      <output>{isLoading ? 'Loading…' : (data ?? 'Choose a city')}</output>
    </>
  )
}
