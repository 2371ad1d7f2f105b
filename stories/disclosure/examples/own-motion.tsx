import { Toggle } from 'toggle-kit'

const css = `
  .fold { display: grid; grid-template-rows: 1fr; padding: 0; transition: grid-template-rows .6s, opacity .6s }
  .fold[data-off] { grid-template-rows: 0fr; opacity: 0 }
  .fold > div { overflow: hidden }
  .fold p { padding-top: .5em }
`

export function Recipe() {
  return (
    <Toggle>
      <style>{css}</style>
      <div className="card">
        <div>
          <Toggle.Trigger>Ingredients</Toggle.Trigger>
          <Toggle.Panel className="fold">
            <div>
              <p>Flour, water, salt and a spoonful of starter. Leave it overnight.</p>
            </div>
          </Toggle.Panel>
        </div>
      </div>
    </Toggle>
  )
}
