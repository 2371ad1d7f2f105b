import { useEffect, useState } from 'react'
import { Toggle, useToggle } from 'toggle-kit'

function Menu({ path, navigate }: { path: string; navigate: (path: string) => void }) {
  const menu = useToggle()
  const { turnOff } = menu
  // Closes however the path changed: by a link, a redirect or the Back button.
  useEffect(turnOff, [path, turnOff])

  return (
    <Toggle.Provider value={menu}>
      <nav>
        <Toggle.Trigger>Menu</Toggle.Trigger>
        <Toggle.Panel className="tiles">
          {['home', 'pricing', 'contact'].map((page) => (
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
          ))}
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
      <Menu path={path} navigate={navigate} />
      <output>You are on {path}</output>
    </div>
  )
}
