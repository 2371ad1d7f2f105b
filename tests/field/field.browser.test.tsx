import { render, screen } from '@testing-library/react'
import { createRef } from 'react'
import { Checkbox, Field, Fieldset, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { CONTROLS, describeControls, theControl } from '../conformance/controls'
import { press } from '../support/browser'
import { takeLogs } from '../support/console.js'
import { inGroup, inToggle } from '../support/parents.jsx'
import { hydrate, serverRender } from '../support/react'

const inRadios = (field) => inGroup(field, { single: true })
const inList = (field) => (
  <ToggleGroup multiple>
    {field}
    <ToggleGroup.Checkbox value="other" aria-label="Other" />
  </ToggleGroup>
)

/** Each part that a `Field` takes, with what it needs around it. */
const PARTS = {
  Switch: [Switch],
  Checkbox: [Checkbox],
  'Toggle.Switch': [Toggle.Switch, inToggle],
  'Toggle.Checkbox': [Toggle.Checkbox, inToggle],
  'Toggle.Button': [Toggle.Button, inToggle],
  'ToggleGroup.Button': [ToggleGroup.Button, inList],
  'ToggleGroup.Checkbox': [ToggleGroup.Checkbox, inList],
  'ToggleGroup.Radio': [ToggleGroup.Radio, inRadios],
  'ToggleGroup.All': [ToggleGroup.All, inList],
}

const isOn = () => theControl().matches(':checked, [aria-checked=true]')
const ariaOf = (element) =>
  element.getAttributeNames().filter((name) => /^aria-(labelledby|describedby|invalid)/.test(name))

test('the table has every part of the conformance table', () => {
  const parts = Object.keys(CONTROLS).filter((name) => /^[A-Z]/.test(name))
  expect(Object.keys(PARTS).sort()).toEqual(parts.sort())
})

describe.each(Object.entries(PARTS))('%s in a Field', (_, [Part, around = (field) => field]) => {
  const Example = ({ control, ...props }) =>
    around(
      <Field label="Backups" {...props}>
        <span>
          <Part value="a" data-testid="control" {...control} />
        </span>
      </Field>,
    )

  test("is named by the label alone, and described by the rest, in the server's HTML", async () => {
    const ui = (
      <>
        <Example description="At two" error="No room" control={{ 'aria-describedby': 'own' }} />
        <p id="own">See the plans</p>
      </>
    )
    const container = serverRender(ui)
    expect(theControl()).toHaveAccessibleName('Backups')
    expect(theControl()).toHaveAccessibleDescription('At two No room See the plans')
    expect(theControl()).toHaveAttribute('aria-invalid', 'true')
    await hydrate(container, ui)
    await press('At two')
    expect(isOn()).toBe(true)
  })

  test('keeps its element and its focus as texts come and go', async () => {
    const { rerender } = render(<Example />)
    const control = theControl()
    control.focus()
    rerender(<Example error="No room" control={{ 'aria-invalid': false }} />)
    expect(control).toHaveAccessibleDescription('No room')
    expect(control).toHaveAttribute('aria-invalid', 'true')
    rerender(<Example />)
    expect(ariaOf(control)).toEqual(['aria-labelledby'])
    rerender(<Example label={null} />)
    expect(ariaOf(control)).toEqual([])
    expect(control).toHaveFocus()
  })

  test('keeps a name of its own', () => {
    render(<Example control={{ 'aria-label': 'Backups for this disk' }} />)
    expect(theControl()).toHaveAccessibleName('Backups for this disk')
  })
})

describeControls(({ Control, isButton }) => {
  test("a Fieldset's error marks a checkbox or a switch, and no radio or button", () => {
    render(<Fieldset label="Topics" error="Choose one" children={<Control />} />)
    const isMarked = !isButton && theControl().type === 'checkbox'
    expect(ariaOf(theControl())).toEqual(isMarked ? ['aria-describedby', 'aria-invalid'] : [])
    if (isMarked) expect(theControl()).toHaveAccessibleDescription('Choose one')
  })
})

test.each([[undefined], [null], [false], [''], [[]], [[null, '']]])(
  'the text %j renders nothing, and nothing points to it',
  (text) => {
    const texts = { label: text, description: text, error: text }
    const { container } = render(
      <Fieldset {...texts}>
        <Field {...texts} children={<Checkbox />} />
      </Fieldset>,
    )
    const elements = [...container.querySelectorAll('*')]
    expect(elements.map((it) => it.localName)).toEqual(['fieldset', 'label', 'input'])
    expect(elements.flatMap(ariaOf)).toEqual([])
  },
)

test('the number 0 is a text', () => {
  render(<Field label="Unread" description={0} children={<Checkbox />} />)
  expect(screen.getByRole('checkbox')).toHaveAccessibleDescription('0')
})

test.each([
  [Field, 'label', 'tk-label tk-field own'],
  [Fieldset, 'fieldset', 'tk-fieldset own'],
])('the ref and the other props go to the element (%#)', async (Part, tag, className) => {
  const [ref, onMouseDownCapture] = [createRef(), vi.fn()]
  render(<Part {...{ ref, onMouseDownCapture }} label="Text" title="Tip" className="own" />)
  expect(ref.current).toMatchObject({ localName: tag, className, title: 'Tip' })
  await press('Text')
  expect(onMouseDownCapture).toHaveBeenCalledOnce()
})

test('a Field can keep its clicks from a clickable row, and still flips its control', async () => {
  const onRowClick = vi.fn()
  render(
    <div onClick={onRowClick}>
      <Field label="Select" onClick={(event) => event.stopPropagation()} children={<Checkbox />} />
    </div>,
  )
  await press('Select')
  expect(screen.getByRole('checkbox')).toBeChecked()
  expect(onRowClick).not.toHaveBeenCalled()
})

test("a button in a text is not the Field's control", async () => {
  const label = (
    <>
      <b>Backups</b> <Toggle children={<Toggle.Button>Help</Toggle.Button>} />
    </>
  )
  render(<Field label={label} className="tk-row" children={<Switch />} />)
  await userEvent.click(screen.getByText('Backups'))
  expect(screen.getByRole('switch')).toBeChecked()
  expect(screen.getByRole('button', { name: 'Help', pressed: false })).toBeVisible()
})

test('a control with a label of its own warns in a Field, and not in a Fieldset', () => {
  const { rerender } = render(<Fieldset children={<Switch>Own</Switch>} />)
  rerender(<Field label="Mute" children={inToggle(<Toggle.Button>🔇</Toggle.Button>)} />)
  expect(takeLogs()).toEqual([])
  rerender(<Field label="Backups" children={<Switch>Own</Switch>} />)
  expect(takeLogs()).toEqual([expect.stringContaining('Move them to the `label` of the <Field>')])
})

test('a plain checkbox with only a value warns in a group', () => {
  render(
    <>
      <Checkbox value="a" />
      <ToggleGroup multiple>
        <Checkbox />
        <Checkbox value="a" name="n" />
        <Checkbox value="a" onToggle={() => {}} />
        <Checkbox value="a" onChange={() => {}} />
        <ToggleGroup.Item value="b" children={<Toggle.Panel children={<Checkbox value="a" />} />} />
      </ToggleGroup>
    </>,
  )
  expect(takeLogs()).toEqual([])
  render(inList(<Checkbox value="a">A</Checkbox>))
  expect(takeLogs()).toEqual([expect.stringContaining('Use <ToggleGroup.Checkbox>')])
})

test('a group in a Field warns', () => {
  render(<Field label="Units" children={inRadios(<ToggleGroup.Radio value="km" />)} />)
  expect(takeLogs()).toEqual([expect.stringContaining('Use <Fieldset>')])
})

describe.each([[Field], [Fieldset]])('the error of %#', (Part) => {
  test('marks the control with no text if it is true', () => {
    const { container } = render(<Part error label description children={<Checkbox />} />)
    expect(container.querySelectorAll('*')).toHaveLength(2)
    expect(ariaOf(screen.getByRole('checkbox'))).toEqual(['aria-invalid'])
    expect(screen.getByRole('checkbox')).toHaveAttribute('aria-invalid', 'true')
  })

  test.each([
    [
      ['Too short', false, '', 'Needs a digit'],
      ['Too short', 'Needs a digit'],
    ],
    [['See ', <b key="b">the rules</b>, '.'], ['See the rules.']],
    [['At most ', 3], ['At most 3']],
    [['The file ', 'a.txt', ' is too big.'], ['The file a.txt is too big.']],
  ])('has a line for each message (%#)', (error, lines) => {
    render(<Part error={error} children={<Checkbox />} />)
    expect(document.querySelector('.tk-error').innerText.split(/ ?\n/)).toEqual(lines)
    expect(screen.getByRole('checkbox')).toHaveAccessibleDescription(lines.join(' '))
  })
})

test('a label that is several strings stays on one line', () => {
  render(<Field label={['Hello, ', 'you']} children={<Checkbox />} />)
  expect(document.querySelector('span').innerText).toBe('Hello, you')
})
