// A server component that uses the mini entry alone. Its scripts are weighed against /bare's.
import { Toggle } from 'toggle-kit/mini'

export default function Page() {
  return (
    <main>
      <Toggle>
        <Toggle.On>Captions are on</Toggle.On>
        <Toggle.Button>Subtitles</Toggle.Button>
      </Toggle>
    </main>
  )
}
