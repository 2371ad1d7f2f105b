import { useId } from 'react'
import { Switch, type SwitchProps } from 'toggle-kit'

function Setting({ label, hint, ...props }: SwitchProps & { label: string; hint: string }) {
  const id = useId()
  return (
    <div
      style={{ display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: 24 }}
    >
      <div>
        <label htmlFor={id}>{label}</label>
        <small id={`${id}-hint`} style={{ display: 'block' }}>
          {hint}
        </small>
      </div>
      <Switch id={id} aria-describedby={`${id}-hint`} {...props} />
    </div>
  )
}

export function Settings() {
  return (
    <section>
      <h2>Privacy</h2>
      <Setting label="Public profile" hint="Anyone can see your name and work." defaultChecked />
      <Setting label="Read receipts" hint="Others see when you have read a message." />
      <Setting label="Audit log" hint="Your organisation keeps this on." defaultChecked disabled />
    </section>
  )
}
