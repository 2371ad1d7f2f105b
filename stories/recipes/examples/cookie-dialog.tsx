import { useId, useRef, useState } from 'react'
import { Field, Toggle, ToggleGroup } from 'toggle-kit'

const CATEGORIES = [
  { title: 'Analytics', purpose: 'Count visits and errors.', vendors: ['Pagecount', 'Crashlog'] },
  { title: 'Marketing', purpose: 'Choose the ads you see.', vendors: ['Adboard', 'Retarget'] },
]

const stack = { display: 'grid', justifyItems: 'start', gap: '1rem' }
const box = { maxWidth: '70vw', padding: '1.5rem', border: '1px solid #8886', borderRadius: 12 }

function Category({ title, purpose, vendors }: (typeof CATEGORIES)[number]) {
  return (
    <div role="group" aria-label={title}>
      <Field label={title} description={purpose}>
        <ToggleGroup.All values={vendors} />
      </Field>
      <div style={{ marginInlineStart: '1.375rem' }}>
        <Toggle>
          <Toggle.Trigger>Vendors</Toggle.Trigger>
          <Toggle.Panel style={{ padding: '0.25em 0.625em' }}>
            {vendors.map((vendor) => (
              <ToggleGroup.Checkbox key={vendor} value={vendor}>
                {vendor}
              </ToggleGroup.Checkbox>
            ))}
          </Toggle.Panel>
        </Toggle>
      </div>
    </div>
  )
}

export function Cookies() {
  const [allowed, setAllowed] = useState(['Necessary', 'Crashlog'])
  const dialog = useRef<HTMLDialogElement>(null)
  const form = useRef<HTMLFormElement>(null)
  const titleId = useId()
  function open() {
    // Drops any ticks that were left unsaved.
    form.current?.reset()
    dialog.current?.showModal()
  }
  return (
    <div style={stack}>
      <button className="tk-button" onClick={open}>
        Cookie settings
      </button>
      <output>{`Allowed: ${allowed.join(', ')}`}</output>
      <dialog ref={dialog} aria-labelledby={titleId} style={box}>
        <form
          ref={form}
          method="dialog"
          style={stack}
          onSubmit={(event) =>
            setAllowed(new FormData(event.currentTarget).getAll('allow').map(String))
          }
        >
          <h2 id={titleId} style={{ margin: 0 }}>
            Cookies
          </h2>
          <ToggleGroup multiple name="allow" defaultValue={allowed} aria-labelledby={titleId}>
            <ToggleGroup.All>Allow all</ToggleGroup.All>
            <Field label="Necessary" description="Keep you signed in. Always on.">
              <ToggleGroup.Checkbox value="Necessary" readOnly />
            </Field>
            {CATEGORIES.map((category) => (
              <Category key={category.title} {...category} />
            ))}
          </ToggleGroup>
          <div style={{ display: 'flex', gap: '0.5rem' }}>
            <button className="tk-button">Save choices</button>
            <button className="tk-button" type="button" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
          </div>
        </form>
      </dialog>
    </div>
  )
}
