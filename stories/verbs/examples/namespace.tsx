import { hide, show, useToggles } from 'toggle-kit/verbs'

const usePage = () => useToggles('page', { banner: false })

function Controls() {
  const { banner } = usePage()
  return (
    <div>
      <button onClick={() => show(banner)}>Show</button>
      <button onClick={() => hide(banner)}>Hide</button>
    </div>
  )
}

function Banner() {
  const { banner } = usePage()
  return <output>The banner is {banner.isShown ? 'shown' : 'hidden'}</output>
}

export function Page() {
  return (
    <>
      <Controls />
      <Banner />
    </>
  )
}
