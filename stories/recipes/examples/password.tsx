import { useId } from 'react'
import { Toggle } from 'toggle-kit'

export function Password() {
  const id = useId()
  return (
    <Toggle>
      {({ on }) => (
        <div className="card">
          <div className="field">
            <label htmlFor={id}>Password</label>
            <div className="row">
              <input id={id} type={on ? 'text' : 'password'} defaultValue="on-and-off" />
              <Toggle.Button aria-label="Show password">Show</Toggle.Button>
            </div>
          </div>
        </div>
      )}
    </Toggle>
  )
}
