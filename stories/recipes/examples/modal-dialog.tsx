import { useEffect, useId, useRef } from 'react'
import { useToggle } from 'toggle-kit'

const box = { maxWidth: '70vw', padding: '1.5rem', border: '1px solid #8886', borderRadius: 12 }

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
      <button className="tk-button" onClick={turnOn}>
        What is new?
      </button>
      {/* onClose keeps the state right when the browser closes the dialog. */}
      <dialog ref={dialog} closedby="any" onClose={turnOff} aria-labelledby={title} style={box}>
        <h2 id={title} style={{ margin: 0 }}>
          Shared folders
        </h2>
        <p>You can now invite your team to any folder.</p>
        <button className="tk-button" onClick={turnOff}>
          Close
        </button>
      </dialog>
    </>
  )
}
