import { useEffect, useId, useRef, useState } from 'react'
import { Toggle, useToggle } from 'toggle-kit'

// The browser anchors a popover to the button that opens it.
const css = `
  .menu { margin: 4px 0; padding: .25rem; min-width: 10rem; position-area: block-end span-inline-end;
    border: 1px solid #8886; border-radius: .5rem; box-shadow: 0 4px 16px #0002; --tk-speed: 0s }
  .menu a { display: block }
  .menu :is(a, summary) { cursor: pointer; padding: .375rem .625rem; border-radius: .25rem; text-decoration: none }
  .menu :is(a, summary):hover { background: #8882 }
`

function Menu({ path, navigate }: { path: string; navigate: (path: string) => void }) {
  const menu = useToggle()
  const id = useId()
  const panel = useRef<HTMLDivElement>(null)
  // Closes however the path changed: by a link, a redirect or the Back button.
  useEffect(() => void panel.current?.togglePopover(false), [path])

  const link = (page: string) => (
    <a
      key={page}
      href={`#/${page}`}
      onClick={(event) => {
        event.preventDefault()
        navigate(`/${page}`)
      }}
    >
      /{page}
    </a>
  )

  return (
    <Toggle.Provider value={menu}>
      <nav>
        <Toggle.Trigger popoverTarget={id}>Menu</Toggle.Trigger>
        <Toggle.Panel
          id={id}
          ref={panel}
          className="menu"
          popover="auto"
          onToggle={(event) => {
            // React also bubbles the `toggle` events of submenus and <details> up to here.
            if (event.target === event.currentTarget) menu.set(event.newState === 'open')
          }}
        >
          {['home', 'pricing', 'contact'].map(link)}
          <details>
            <summary>Legal</summary>
            {['terms', 'privacy'].map(link)}
          </details>
        </Toggle.Panel>
      </nav>
    </Toggle.Provider>
  )
}

export function Site() {
  // Stands in for your router.
  const [path, navigate] = useState('/home')
  return (
    <div className="card">
      <style>{css}</style>
      <Menu path={path} navigate={navigate} />
      <output>You are on {path}</output>
    </div>
  )
}
