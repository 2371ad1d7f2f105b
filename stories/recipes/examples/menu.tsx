import { useId } from 'react'
import { Checkbox, Toggle, useToggle } from 'toggle-kit'

// The browser anchors a popover to the button that opens it. The menu starts where the button does,
// in either writing direction, and flips to the other side where it does not fit.
const css = `
  .menu {
    position-anchor: auto;
    inset-block: anchor(outside) auto;
    inset-inline: anchor(inside) auto;
    position-try-fallbacks: flip-inline, flip-block, flip-inline flip-block;
    width: max-content;
    margin: 4px 0;
    padding: 0.5rem 1rem;
    border: 1px solid #8886;
    border-radius: 0.5rem;
    line-height: 2;
    --tk-speed: 0s;
  }
`

export function Menu() {
  const menu = useToggle()
  const id = useId()
  return (
    <Toggle.Provider value={menu}>
      <style>{css}</style>
      <Toggle.Trigger popoverTarget={id}>Menu</Toggle.Trigger>
      <Toggle.Panel
        id={id}
        className="menu"
        popover="auto"
        onToggle={(event) => {
          // React also bubbles the `toggle` events of submenus and <details> up to here.
          if (event.target === event.currentTarget) menu.set(event.newState === 'open')
        }}
      >
        <Checkbox>Show hidden files</Checkbox>
        <details>
          <summary>Legal</summary>All rights reserved.
        </details>
      </Toggle.Panel>
    </Toggle.Provider>
  )
}
