import { Toggle } from 'toggle-kit'

export function Gift() {
  return (
    <Toggle>
      <div className="card">
        <label className="setting">
          This is a gift <Toggle.Switch name="gift" />
        </label>
        <Toggle.On>
          <label className="field">
            Message on the card <input />
          </label>
        </Toggle.On>
      </div>
    </Toggle>
  )
}
