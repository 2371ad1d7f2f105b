import { Toggle } from 'toggle-kit'

const row = { display: 'flex', flexWrap: 'wrap', alignItems: 'end', gap: '0.5rem' } as const
const input = { padding: '0.375rem', border: '1px solid #888', borderRadius: 8, font: 'inherit' }

export function Password() {
  return (
    <Toggle>
      {({ on }) => (
        <div style={row}>
          <label style={{ display: 'grid', gap: '0.25rem' }}>
            Password{' '}
            <input type={on ? 'text' : 'password'} defaultValue="on-and-off" style={input} />
          </label>
          <Toggle.Button>Show password</Toggle.Button>
        </div>
      )}
    </Toggle>
  )
}
