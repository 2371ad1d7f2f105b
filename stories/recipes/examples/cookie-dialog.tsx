import { useId, useRef, useState } from 'react'
import { Checkbox, Field, Toggle, ToggleGroup, usePersistedGroup } from 'toggle-kit'

const CATEGORIES = [
  { title: 'Analytics', purpose: 'Count visits and errors.', vendors: ['Pagecount', 'Crashlog'] },
  { title: 'Marketing', purpose: 'Choose the ads you see.', vendors: ['Adboard', 'Retarget'] },
]
const VENDORS = CATEGORIES.flatMap(({ vendors }) => vendors)

const stack = { display: 'grid', justifyItems: 'start', gap: '1rem' }
const row = { display: 'flex', flexWrap: 'wrap', gap: '0.5rem' } as const
const box = { padding: '1.5rem', border: '1px solid #8886', borderRadius: 12 }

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

function AllOrNone({ onChoose }: { onChoose: (vendors: string[]) => void }) {
  return (
    <div style={row}>
      <button type="button" className="tk-button" onClick={() => onChoose(VENDORS)}>
        Accept all
      </button>
      <button type="button" className="tk-button" onClick={() => onChoose([])}>
        Reject all
      </button>
    </div>
  )
}

export function Cookies() {
  // A refusal stores an empty array, so `chosen` tells it from no answer.
  const consent = usePersistedGroup('cookie-consent', { defaultValue: [], values: VENDORS })
  const [draft, setDraft] = useState<string[]>([])
  const dialog = useRef<HTMLDialogElement>(null)
  const opener = useRef<HTMLButtonElement>(null)
  const titleId = useId()

  function open() {
    setDraft(consent.value)
    dialog.current?.showModal()
  }
  // The button that was pressed goes away, so focus moves to the one that stays.
  function close() {
    dialog.current?.close()
    opener.current?.focus()
  }
  function choose(vendors: string[]) {
    consent.set(vendors)
    close()
  }
  function forget() {
    consent.reset()
    close()
  }

  return (
    <div style={{ display: 'grid', gap: '1rem', maxWidth: '26rem' }}>
      <div style={row}>
        <button ref={opener} type="button" className="tk-button" onClick={open}>
          Cookie settings
        </button>
        {consent.chosen && (
          <button type="button" className="tk-button" onClick={forget}>
            Forget my choice
          </button>
        )}
      </div>
      <section aria-label="Cookie consent" style={{ ...stack, ...box }}>
        <div role="status">
          {consent.chosen
            ? `Allowed: ${['Necessary', ...consent.value].join(', ')}`
            : 'May we use cookies for analytics and marketing?'}
        </div>
        {!consent.chosen && <AllOrNone onChoose={choose} />}
      </section>
      <dialog ref={dialog} aria-labelledby={titleId} style={{ ...box, maxWidth: '70vw' }}>
        <div style={stack}>
          <h2 id={titleId} style={{ margin: 0 }}>
            Cookies
          </h2>
          <ToggleGroup multiple value={draft} onValueChange={setDraft} aria-labelledby={titleId}>
            <Field label="Necessary" description="Keep you signed in. Always on.">
              <Checkbox checked readOnly />
            </Field>
            {CATEGORIES.map((category) => (
              <Category key={category.title} {...category} />
            ))}
          </ToggleGroup>
          <AllOrNone onChoose={choose} />
          <div style={row}>
            <button type="button" className="tk-button" onClick={() => choose(draft)}>
              Save choices
            </button>
            <button type="button" className="tk-button" onClick={close}>
              Cancel
            </button>
          </div>
        </div>
      </dialog>
    </div>
  )
}
