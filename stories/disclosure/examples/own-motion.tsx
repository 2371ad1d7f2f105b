import { Toggle } from 'toggle-kit'

const css = `
  .fade { opacity: 1; transition: opacity 0.6s }
  .fade[data-off] { opacity: 0 }
`

export function Ingredients() {
  return (
    <Toggle>
      <style>{css}</style>
      <Toggle.Trigger>Ingredients</Toggle.Trigger>
      <Toggle.Panel className="fade">Flour, water and salt.</Toggle.Panel>
    </Toggle>
  )
}
