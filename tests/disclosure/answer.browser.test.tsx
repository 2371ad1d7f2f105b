// A search, a link or an invalid field shows a closed panel. It must not change what the user chose.
import { render, screen } from '@testing-library/react'
import { useEffect, useState } from 'react'
import { createPortal } from 'react-dom'
import {
  Accordion,
  Checkbox,
  Fieldset,
  Toggle,
  ToggleGroup,
  useToggle,
  useToggleContext,
} from 'toggle-kit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { addCss, attach, entries, press, settle } from '../support/browser'

// A browser keeps at most 100 history entries, and other tests need to add some.
const goTo = (hash) => location.replace(hash)

const panel = (
  <Toggle.Panel>
    <input id="to" aria-label="To" required />
  </Toggle.Panel>
)
const control = { 'data-testid': 'control' }
const theControl = () => screen.getByTestId('control')
const theField = () => document.getElementById('to')
const isShown = () => theField().checkVisibility()
const isOn = () => theControl().hasAttribute('data-on')

const toggleWithPanel = (part, props) => (
  <Toggle {...props}>
    {part}
    {panel}
  </Toggle>
)

const itemWithPanel = (part, props) => (
  <ToggleGroup {...props}>
    <ToggleGroup.Item value="a">
      {part}
      {panel}
    </ToggleGroup.Item>
  </ToggleGroup>
)

const sectionWithPanel = (part, props) => (
  <Accordion {...props}>
    <Accordion.Item value="a">
      {part}
      {panel}
    </Accordion.Item>
  </Accordion>
)

const radios = (props) => (
  <ToggleGroup single defaultValue="card" {...props}>
    <ToggleGroup.Radio value="card">Card</ToggleGroup.Radio>
    <ToggleGroup.Radio value="cash">Cash</ToggleGroup.Radio>
    <ToggleGroup.Radio value="bank" {...control}>
      Bank {panel}
    </ToggleGroup.Radio>
  </ToggleGroup>
)

function OwnCheckbox() {
  const toggle = useToggle()
  return (
    <Toggle.Provider value={toggle}>
      <input {...toggle.getInputProps({ name: 'gift', ...control })} />
      {panel}
    </Toggle.Provider>
  )
}

const checkbox = <Toggle.Checkbox {...control} />
const Price = () => <p>{useToggleContext().on ? '€25' : '€20'}</p>

function HeldByHook() {
  return (
    <Toggle.Provider value={useToggle()}>
      {checkbox}
      {panel}
    </Toggle.Provider>
  )
}

const trigger = <Toggle.Trigger {...control}>More</Toggle.Trigger>
const ownSwitch = (render) => <Toggle.Button role="switch" render={render} {...control} />

const ANSWERS = {
  'a named checkbox': () => toggleWithPanel(<Toggle.Checkbox name="gift" {...control} />),
  'a switch with onToggle': (onToggle) =>
    toggleWithPanel(<Toggle.Switch {...control} />, { onToggle }),
  'a switch with onChange': (told) =>
    toggleWithPanel(<Toggle.Switch {...control} onChange={told} />),
  'a named switch before a plain one': () =>
    toggleWithPanel([
      <Toggle.Switch key="a" name="gift" {...control} />,
      <Toggle.Switch key="b" />,
    ]),
  'a button that is a switch': (onTurnOn) =>
    toggleWithPanel(<Toggle.Button {...control} />, { onTurnOn }),
  "the app's own named checkbox": () => <OwnCheckbox />,
  "a checkbox of the app's own hook": () => <HeldByHook />,
  'a checkbox in a render prop': () => (
    <Toggle>
      {() => (
        <>
          {checkbox}
          {panel}
        </>
      )}
    </Toggle>
  ),
  "a checkbox in an item's render prop": () => (
    <ToggleGroup>
      <ToggleGroup.Item
        value="a"
        render={() => (
          <>
            {checkbox}
            {panel}
          </>
        )}
      />
    </ToggleGroup>
  ),
  "a checkbox beside a part of the app's": () =>
    toggleWithPanel(
      <>
        {checkbox}
        <Price />
      </>,
    ),
  'a switch whose `render` takes the toggle': () =>
    toggleWithPanel(ownSwitch((props, { on }) => <button {...props}>{on ? '€25' : '€20'}</button>)),
  'a switch whose `render` takes any arguments': () =>
    toggleWithPanel(
      ownSwitch((...args) => <button {...args[0]}>{args[1].on ? '€25' : '€20'}</button>),
    ),
  'a trigger in a named group': () => itemWithPanel(trigger, { name: 'extras' }),
  'a switch in a group with a callback': (onValueChange) =>
    itemWithPanel(<Toggle.Switch {...control} />, { multiple: true, onValueChange }),
  'a switch in an Accordion with a callback': (onValueChange) =>
    sectionWithPanel(<Toggle.Switch {...control} />, { onValueChange }),
  'a named radio': () => radios({ name: 'pay' }),
  'a radio with a callback': (onValueChange) => radios({ onValueChange }),
}

const DISCLOSURES = {
  'a trigger with onToggle': () => toggleWithPanel(trigger, { onToggle() {} }),
  'a pressed button with onToggle': () =>
    toggleWithPanel(<Toggle.Button {...control}>More</Toggle.Button>, { onToggle() {} }),
  'a trigger in a render prop': () => (
    <Toggle>
      {() => (
        <>
          {trigger}
          {panel}
        </>
      )}
    </Toggle>
  ),
  'a switch that nothing reads': () => toggleWithPanel(<Toggle.Switch {...control} />),
  'a switch whose `render` takes only props': () =>
    toggleWithPanel(ownSwitch((props) => <button {...props}>More</button>)),
  'an accordion with a callback': () => itemWithPanel(trigger, { onValueChange() {} }),
  'an Accordion with a callback': () => sectionWithPanel(trigger, { onValueChange() {} }),
  'a switch in an Accordion that nothing reads': () =>
    sectionWithPanel(<Toggle.Switch {...control} />),
  'a radio that nothing reads': () => radios(),
}

function renderForm(content) {
  onTestFinished(() => goTo('#'))
  render(
    <form onSubmit={(event) => event.preventDefault()}>
      <a href="#to">Link</a>
      {content}
      <button>Pay</button>
    </form>,
  )
}

describe.each([
  ['a submit', () => press('Pay')],
  ['a link', () => press('Link')],
  // The event that find-in-page fires. search.engine.test.js makes a real search.
  [
    'a search',
    () => theField().parentNode.dispatchEvent(new Event('beforematch', { bubbles: true })),
  ],
])('%s', (_, reveal) => {
  test.each(Object.entries(ANSWERS))(
    'shows the panel of %s, and changes nothing',
    async (_, ui) => {
      const told = vi.fn()
      renderForm(ui(told))
      const before = entries()
      await reveal()
      await expect.poll(() => theField().parentNode.hasAttribute('data-on')).toBe(true)
      await settle()
      expect([isShown(), isOn(), entries()]).toEqual([true, false, before])
      expect(theField().closest('[aria-hidden], [inert]')).toBeNull()
      expect(told).not.toHaveBeenCalled()

      await userEvent.click(theControl())
      expect([isShown(), isOn()]).toEqual([true, true])
      await userEvent.click(screen.queryByText('Card') ?? theControl())
      await expect.poll(isShown).toBe(false)
    },
  )

  test.each(Object.entries(DISCLOSURES))('turns on %s', async (_, ui) => {
    renderForm(ui())
    await reveal()
    await expect.poll(() => [isShown(), isOn()]).toEqual([true, true])
  })
})

test('the invalid field takes focus, and its panel stays while the user types', async () => {
  renderForm(ANSWERS['a named checkbox']())
  await press('Pay')
  await expect.poll(() => document.activeElement).toBe(theField())
  await userEvent.keyboard('Home')
  await settle()
  expect([isShown(), theField().value, entries()]).toEqual([true, 'Home', []])
})

test('choosing another radio closes the panel of one that stays off', async () => {
  renderForm(radios({ name: 'pay' }))
  await press('Pay')
  await expect.poll(() => document.activeElement).toBe(theField())
  await press('Cash')
  await expect.poll(isShown).toBe(false)
  expect(entries()).toEqual(['pay=cash'])
})

test('a reset closes a panel whose answer stays off', async () => {
  renderForm(ANSWERS['a named checkbox']())
  await press('Link')
  await expect.poll(isShown).toBe(true)
  document.forms[0].reset()
  await expect.poll(isShown).toBe(false)
})

test('a link that was followed before the panel mounted shows it too', async () => {
  location.hash = '#to'
  renderForm(ANSWERS['a named checkbox']())
  await expect.poll(isShown).toBe(true)
  expect(entries()).toEqual([])
})

function Cancel() {
  return <button type="button" onClick={useToggleContext().turnOff} children="Cancel" />
}

/** Each kind of answer, around a panel of the test's choosing. */
const OWNERS = {
  'a checkbox': (content, props) => (
    <Toggle {...props}>
      <Toggle.Checkbox name="gift" />
      {content}
    </Toggle>
  ),
  'a controlled checkbox': (content, props) =>
    OWNERS['a checkbox'](content, { on: false, onToggle() {}, ...props }),
  'a radio': (content, props) => (
    <ToggleGroup single onValueChange={() => {}} {...props}>
      <ToggleGroup.Radio value="bank">Bank {content}</ToggleGroup.Radio>
    </ToggleGroup>
  ),
  'a button of a named group': (content, props) => (
    <ToggleGroup name="extras" {...props}>
      <ToggleGroup.Item value="a">
        <Toggle.Button>Gift</Toggle.Button>
        {content}
      </ToggleGroup.Item>
    </ToggleGroup>
  ),
}

async function showPanel(ui) {
  onTestFinished(() => goTo('#'))
  const view = render(ui)
  goTo('#to')
  await expect.poll(isShown).toBe(true)
  return view
}

describe.each(Object.entries(OWNERS))('the panel that is shown for %s', (_, owner) => {
  test('closes at turnOff()', async () => {
    await showPanel(
      owner(
        <>
          {panel}
          <Cancel />
        </>,
      ),
    )
    await press('Cancel')
    await expect.poll(isShown).toBe(false)
  })

  test.each([['disabled'], ['readOnly']])('closes when the toggle is %s', async (prop) => {
    const { rerender } = await showPanel(owner(panel))
    rerender(owner(panel, { [prop]: true }))
    await expect.poll(isShown).toBe(false)
  })

  test("closes at a reset of the control's form, and not of the panel's", async () => {
    const otherForm = attach(document.createElement('form'))
    await showPanel(<form id="own">{owner(createPortal(panel, otherForm))}</form>)
    otherForm.reset()
    await settle()
    expect(theField().parentNode).toHaveAttribute('data-on')
    document.forms.own.reset()
    await expect.poll(isShown).toBe(false)
  })
})

test.each([
  ...Object.entries(OWNERS).map(([name, owner]) => [name, owner(panel)]),
  ["the app's own checkbox", <OwnCheckbox />],
  ['a switch in an Accordion', sectionWithPanel(<Toggle.Switch name="gift" />)],
  ['a switch button in an Accordion', sectionWithPanel(<Toggle.Button />, { onValueChange() {} })],
])('the panel of %s stays at a cancelled reset, and closes at the next', async (_, ui) => {
  const onReset = vi.fn().mockImplementationOnce((event) => event.preventDefault())
  await showPanel(<form onReset={onReset}>{ui}</form>)
  document.forms[0].reset()
  await settle()
  expect(theField().parentNode).toHaveAttribute('data-on')
  document.forms[0].reset()
  await expect.poll(isShown).toBe(false)
})

describe('a closing panel with unmountOnHide', () => {
  const field = <input name="to" defaultValue="Grandma" required />

  /** Turns the toggle off, and returns the form's entries as the app's effect saw them then. */
  async function close(part, content) {
    addCss('* { --tk-speed: 60s }')
    let seen
    function Reader() {
      const { on } = useToggleContext()
      useEffect(() => void (seen = entries()), [on])
    }
    render(
      <form>
        <Toggle defaultOn>
          {part}
          <Toggle.Panel unmountOnHide>{content}</Toggle.Panel>
          <Reader />
        </Toggle>
      </form>,
    )
    await userEvent.click(theControl())
    return seen
  }

  test.each([
    ['a checkbox', checkbox],
    ['a switch', <Toggle.Switch {...control} />],
    ['a button that is a switch', <Toggle.Button {...control} />],
  ])('drops its field at once under %s', async (_, part) => {
    expect(await close(part, field)).toEqual([])
    expect(document.querySelector('.tk-panel')).toBeEmptyDOMElement()
  })

  test('drops a custom element with a name at once', async () => {
    await close(checkbox, <date-picker name="day" />)
    expect(document.querySelector('.tk-panel')).toBeEmptyDOMElement()
  })

  test("drops its field at once for a press on the label of a box that isn't focused", async () => {
    addCss('* { --tk-speed: 60s }')
    function Gift() {
      const [on, setOn] = useState(true)
      return (
        <form>
          <Checkbox checked={on} onToggle={setOn} onFocus={({ target }) => target.blur()}>
            Gift
          </Checkbox>
          <Toggle on={on} onToggle={setOn}>
            <Toggle.Panel unmountOnHide>{field}</Toggle.Panel>
          </Toggle>
        </form>
      )
    }
    render(<Gift />)
    await press('Gift')
    expect(entries()).toEqual([])
  })

  test.each([
    ['a Checkbox', (on, setOn) => <Checkbox checked={on} onToggle={setOn} {...control} />],
    [
      'a button that is a switch',
      (on, setOn) => <Toggle on={on} onToggle={setOn} children={<Toggle.Button {...control} />} />,
    ],
  ])('drops its field at once under %s that only shares its state', async (_, renderControl) => {
    addCss('* { --tk-speed: 60s }')
    function Gift() {
      const [on, setOn] = useState(true)
      return (
        <form>
          {renderControl(on, setOn)}
          <Toggle on={on} onToggle={setOn}>
            <Toggle.Panel unmountOnHide>{field}</Toggle.Panel>
          </Toggle>
        </form>
      )
    }
    render(<Gift />)
    theControl().focus()
    await userEvent.keyboard(' ')
    expect(entries()).toEqual([])
  })

  test('drops its field at once under a radio', async () => {
    addCss('* { --tk-speed: 60s }')
    render(
      <form>
        <ToggleGroup single name="pay" defaultValue="bank">
          <ToggleGroup.Radio value="cash">Cash</ToggleGroup.Radio>
          <ToggleGroup.Radio value="bank">
            Bank <Toggle.Panel unmountOnHide>{field}</Toggle.Panel>
          </ToggleGroup.Radio>
        </ToggleGroup>
      </form>,
    )
    await press('Cash')
    expect(entries()).toEqual(['pay=cash'])
  })

  /** An editor under a switch. `getProps` gets `turnOff`, and returns the props of its elements. */
  function renderEditor(getProps, options) {
    addCss('* { --tk-speed: 60s }')
    function Editor() {
      const toggle = useToggle({ defaultOn: true })
      const { form, input, inside, outside } = getProps(toggle.turnOff)
      return (
        <form {...form}>
          <Toggle.Provider value={toggle}>
            <Toggle.Switch />
            <Toggle.Panel unmountOnHide>
              <input name="to" defaultValue="Grandma" {...input} />
              <button {...inside}>inside</button>
            </Toggle.Panel>
          </Toggle.Provider>
          <button {...outside}>outside</button>
        </form>
      )
    }
    render(<Editor />, options)
  }

  test.each([['inside'], ['outside']])(
    'is submitted by the Save button %s it that closes it, and then drops its field',
    async (place) => {
      const sent = []
      const onSubmit = (event) => (event.preventDefault(), sent.push(entries()))
      renderEditor((turnOff) => ({ form: { onSubmit }, [place]: { onClick: turnOff } }))
      await press(place)
      await expect.poll(entries).toEqual([])
      expect(sent).toEqual([['to=Grandma']])
    },
  )

  test('is submitted by its Save button in a shadow root', async () => {
    const host = attach(document.createElement('div'))
    const shadow = host.attachShadow({ mode: 'open' })
    shadow.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)))
    const container = shadow.appendChild(document.createElement('div'))
    const onSubmit = vi.fn((event) => event.preventDefault())
    renderEditor((turnOff) => ({ form: { onSubmit }, inside: { onClick: turnOff } }), { container })
    container.querySelector('button').focus()
    await userEvent.keyboard('{Enter}')
    expect(onSubmit).toHaveBeenCalledOnce()
  })

  test('keeps its field for the browser to send, if onSubmit closes it', async () => {
    const sent = []
    const send = (event) => (event.preventDefault(), sent.push(entries()))
    addEventListener('submit', send, { once: true })
    renderEditor((turnOff) => ({ form: { onSubmit: turnOff } }))
    await press('outside')
    await expect.poll(entries).toEqual([])
    expect(sent).toEqual([['to=Grandma']])
  })

  test('lets a field that closes it save on blur, and then drops it', async () => {
    const onBlur = vi.fn()
    renderEditor((turnOff) => ({ input: { onBlur, onKeyDown: turnOff } }))
    screen.getByRole('textbox').focus()
    await userEvent.keyboard('{Escape}')
    await expect.poll(entries).toEqual([])
    expect(onBlur).toHaveBeenCalledOnce()
  })

  test.each([
    ['a field under a trigger', trigger, field],
    ['text under a checkbox', checkbox, 'Wrapped in paper'],
    ['a named icon under a checkbox', checkbox, <svg name="gift" />],
    ['a named frame under a checkbox', checkbox, <iframe name="map" title="Map" />],
  ])('slides with %s', async (_, part, content) => {
    await close(part, content)
    expect(document.querySelector('.tk-panel[data-off]')).not.toBeEmptyDOMElement()
  })
})

describe.each([
  ['under a switch', <Toggle.Switch />, '60s'],
  ['under a switch, with no motion', <Toggle.Switch />, '0s'],
  ['under a trigger, with no motion', <Toggle.Trigger children="More" />, '0s'],
])('the content of an unmountOnHide panel %s', (_, part, speed) => {
  /** `getContent` gets `turnOff`. */
  function renderPanel(getContent, formProps) {
    addCss(`* { --tk-speed: ${speed} }`)
    render(
      <form {...formProps}>
        <Toggle defaultOn>
          {({ turnOff }) => (
            <>
              {part}
              <Toggle.Panel unmountOnHide>
                <input type="hidden" name="to" value="Grandma" />
                {getContent(turnOff)}
              </Toggle.Panel>
            </>
          )}
        </Toggle>
      </form>,
    )
  }

  test.each([
    ['submit', 'onSubmit'],
    ['reset', 'onReset'],
  ])('stays for the %s of the button that closes it', async (type, handlerName) => {
    const seen = []
    const handler = (event) => (event.preventDefault(), seen.push(entries()))
    renderPanel((turnOff) => <button type={type} onClick={turnOff} children="Close" />, {
      [handlerName]: handler,
    })
    await press('Close')
    await expect.poll(entries).toEqual([])
    expect(seen).toEqual([['to=Grandma']])
  })

  test.each([
    ['a Done button', '{Enter}', (close) => <button type="button" onClick={close} {...control} />],
    [
      'editable text',
      '{Escape}',
      (close) => <div contentEditable onKeyDown={close} {...control} />,
    ],
  ])('stays for the blur of %s that closes it', async (_, key, getControl) => {
    const save = vi.fn()
    renderPanel((turnOff) => <Fieldset onBlur={save} children={getControl(turnOff)} />)
    theControl().focus()
    await userEvent.keyboard(key)
    await expect.poll(entries).toEqual([])
    expect(save).toHaveBeenCalledOnce()
  })
})
