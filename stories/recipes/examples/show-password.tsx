import { Toggle } from 'toggle-kit'

export function Password() {
  return (
    <Toggle>
      {({ on }) => (
        <>
          <label>
            Password <input type={on ? 'text' : 'password'} defaultValue="on-and-off" />
          </label>
          <Toggle.Button>Show password</Toggle.Button>
        </>
      )}
    </Toggle>
  )
}
