import { Switch } from 'toggle-kit'

const tick = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 12 12' fill='none' stroke='green' stroke-width='2'><path d='M2 6l3 3 5-6'/></svg>`

const css = `
  .rose { --tk-color-on: #e11d48; }
  .square { --tk-radius: 6px; --tk-speed: 400ms; }
  .large { --tk-size: 2.25rem; --tk-color-on: #15803d; }
  .large:checked { --tk-thumb-icon: url("data:image/svg+xml,${tick}"); }
`

const LOOKS = { rose: 'Another colour', square: 'Square and slow', large: 'Large, with an icon' }

export function Looks() {
  return (
    <div className="card">
      <style>{css}</style>
      {Object.entries(LOOKS).map(([className, label]) => (
        <label key={className} className="setting">
          {label} <Switch defaultChecked className={className} />
        </label>
      ))}
    </div>
  )
}
