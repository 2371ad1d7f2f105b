import { Toggle, type ToggleTriggerProps } from 'toggle-kit'

export function Delivery({ children = 'Delivery options', ...props }: ToggleTriggerProps) {
  return (
    <Toggle>
      <div className="card">
        <div>
          <Toggle.Trigger {...props}>{children}</Toggle.Trigger>
          <Toggle.Panel>
            <label className="field">
              Note for the courier <input />
            </label>
          </Toggle.Panel>
        </div>
      </div>
    </Toggle>
  )
}
