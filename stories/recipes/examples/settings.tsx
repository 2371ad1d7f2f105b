import { useId } from 'react'
import { Toggle, type ToggleOptions } from 'toggle-kit'

function Setting({ label, hint, ...options }: ToggleOptions & { label: string; hint: string }) {
  const id = useId()
  return (
    <Toggle {...options}>
      <div className="setting">
        <div>
          <label htmlFor={id}>{label}</label>
          <small id={`${id}-hint`}>{hint}</small>
        </div>
        <Toggle.Switch id={id} aria-describedby={`${id}-hint`} />
      </div>
    </Toggle>
  )
}

export function Settings() {
  return (
    <section className="card">
      <h2>Privacy</h2>
      <Setting label="Public profile" hint="Anyone can see your name and work." defaultOn />
      <Setting label="Read receipts" hint="Others see when you have read a message." />
      <Setting label="Audit log" hint="Your organisation keeps this on." defaultOn disabled />
    </section>
  )
}
