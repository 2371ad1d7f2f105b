import { useEffect, useId, useRef } from 'react'
import { useToggle } from 'toggle-kit'

export function Modal() {
  const { on, turnOn, turnOff } = useToggle()
  const dialog = useRef<HTMLDialogElement>(null)
  const title = useId()

  useEffect(() => {
    if (on) dialog.current?.showModal()
    else dialog.current?.close()
  }, [on])

  return (
    <>
      <button onClick={turnOn}>What is new?</button>
      {/* onClose keeps the state right when Escape closes the dialog. */}
      <dialog ref={dialog} onClose={turnOff} aria-labelledby={title}>
        <h2 id={title}>Shared folders</h2>
        <p>You can now invite your team to any folder.</p>
        <button onClick={turnOff}>Close</button>
      </dialog>
    </>
  )
}
