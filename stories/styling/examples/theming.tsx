import { Switch } from 'toggle-kit'

const css = '.brand { --tk-color-on: #15803d; --tk-size: 2rem; --tk-radius: 6px }'

export function Brand() {
  return (
    <div className="brand">
      <style>{css}</style>
      <Switch defaultChecked>Green, large and square</Switch>
    </div>
  )
}
