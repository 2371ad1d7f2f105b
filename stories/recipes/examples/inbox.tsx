import { useState } from 'react'
import { Field, ToggleGroup, Toolbar } from 'toggle-kit'

const MESSAGES = [
  { id: '1', from: 'Billing', subject: 'Your invoice for March', isRead: false },
  { id: '2', from: 'Security', subject: 'A new sign-in from Lisbon', isRead: false },
  { id: '3', from: 'Calendar', subject: 'Design review moved to Friday', isRead: true },
  { id: '4', from: 'Builds', subject: 'The nightly build passed', isRead: false },
  { id: '5', from: 'Support', subject: 'Your ticket was closed', isRead: true },
]

const css = `
  .inbox { max-width: 30rem; gap: 0 }
  .inbox > * { padding: 0.625rem 0.75rem; border-bottom: 1px solid #8886 }
  .inbox > label { box-sizing: border-box; width: 100%; gap: 0.75rem }
  .inbox > label:has(:checked) { background: #4f63e61a }
  .inbox [role=status] { flex: auto; margin-inline-start: 0.25rem }
`

export function Inbox() {
  const [messages, setMessages] = useState(MESSAGES)
  const [selected, setSelected] = useState<string[]>([])
  const isSelected = ({ id }: { id: string }) => selected.includes(id)
  function apply(next: typeof messages) {
    setMessages(next)
    setSelected([])
  }
  const markRead = () =>
    apply(messages.map((it) => (isSelected(it) ? { ...it, isRead: true } : it)))
  const archive = () => apply(messages.filter((it) => !isSelected(it)))

  return (
    <ToggleGroup
      multiple
      shiftSelect
      value={selected}
      onValueChange={setSelected}
      aria-label="Inbox"
      className="inbox"
    >
      <style>{css}</style>
      <Toolbar aria-label="Bulk actions">
        <ToggleGroup.All aria-label="Select all" />
        <span role="status">
          {messages.length > 0
            ? `${selected.length} of ${messages.length} selected`
            : 'No messages'}
        </span>
        <div style={{ display: 'flex', gap: '0.5rem' }}>
          <button
            type="button"
            className="tk-button"
            aria-disabled={selected.length === 0}
            onClick={markRead}
          >
            Mark read
          </button>
          <button
            type="button"
            className="tk-button"
            aria-disabled={selected.length === 0}
            onClick={archive}
          >
            Archive
          </button>
        </div>
      </Toolbar>
      {messages.map(({ id, from, subject, isRead }) => (
        <Field key={id} label={isRead ? subject : <b>{subject}</b>} description={from}>
          <ToggleGroup.Checkbox value={id} />
        </Field>
      ))}
    </ToggleGroup>
  )
}
