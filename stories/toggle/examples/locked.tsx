import { Toggle } from 'toggle-kit'

export function Locked() {
  return (
    <div className="card">
      <Toggle defaultOn disabled>
        <label className="setting">
          <span>
            Disabled <small>Leaves the tab order and the form data.</small>
          </span>
          <Toggle.Switch />
        </label>
      </Toggle>
      <Toggle defaultOn readOnly>
        <label className="setting">
          <span>
            Read-only <small>Stays in both, and cannot be changed.</small>
          </span>
          <Toggle.Switch />
        </label>
      </Toggle>
    </div>
  )
}
