import { render, screen } from '@testing-library/react'
import { Toggle } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { values } from '../support/react'
import { entries, expectSwitch, LabelledSwitch, press, theSwitch } from '../support/browser'

function setup({ toggle, field, form } = {}) {
  const onToggle = vi.fn()
  const onSubmit = vi.fn((event) => event.preventDefault())
  render(
    <form onSubmit={onSubmit} {...form}>
      <Toggle onToggle={onToggle} {...toggle}>
        <LabelledSwitch {...field} />
      </Toggle>
      <label htmlFor="id">Far label</label>
      <button>Send</button>
    </form>,
  )
  return { onToggle, onSubmit }
}

test('pointer, either kind of label and Space toggle once; Enter submits', async () => {
  const { onToggle, onSubmit } = setup({ field: { id: 'id' } })
  await userEvent.click(theSwitch())
  await expectSwitch(true)
  await press('Label')
  await press('Far label')
  await userEvent.keyboard(' ')
  await userEvent.keyboard('{Enter}')
  await expectSwitch(false)
  expect(values(onToggle)).toEqual([true, false, true, false])
  expect(onSubmit).toHaveBeenCalledOnce()
})

test.each([
  [{}, [], ['x=on']],
  [{ value: 'yes' }, [], ['x=yes']],
  [{ value: 'yes', offValue: 'no' }, ['x=no'], ['x=yes']],
  [{ offValue: '' }, ['x='], ['x=on']],
  [{ offValue: 'no', name: 'elements' }, ['elements=no'], ['elements=on']],
  [{ offValue: 'no', name: undefined }, [], []],
])('%j submits %j, then %j, already inside onToggle', async (field, off, on) => {
  const seen = []
  setup({ field, toggle: { onToggle: () => seen.push(entries()) } })
  expect(entries()).toEqual(off)
  await userEvent.click(theSwitch())
  await userEvent.click(theSwitch())
  expect(seen).toEqual([on, off])
})

test('required blocks the submit and takes focus', async () => {
  const { onSubmit } = setup({ field: { required: true } })
  await press('Send')
  expect(onSubmit).not.toHaveBeenCalled()
  expect(theSwitch()).toHaveFocus()
  await userEvent.keyboard(' {Enter}')
  expect(onSubmit).toHaveBeenCalledOnce()
})

test('form="id" joins that form, and not the one around it', async () => {
  render(
    <>
      <form id="far" />
      <form>
        <Toggle children={<LabelledSwitch form="far" offValue="no" />} />
      </form>
    </>,
  )
  const [far, near] = document.forms
  expect([entries(far), entries(near)]).toEqual([['x=no'], []])
  await userEvent.click(theSwitch())
  near.reset()
  await expectSwitch(true)
  far.reset()
  await expectSwitch(false)
})

test.each([
  ['a disabled fieldset', true, false],
  ['disabled', false, true],
])('%s leaves the tab order and the form data', async (_, fieldset, disabled) => {
  const onToggle = vi.fn()
  render(
    <form>
      <fieldset disabled={fieldset}>
        <Toggle
          disabled={disabled}
          onToggle={onToggle}
          children={<LabelledSwitch offValue="no" />}
        />
        <Toggle disabled={disabled} defaultOn children={<Toggle.Switch name="y" />} />
      </fieldset>
      <button>Send</button>
    </form>,
  )
  await userEvent.tab()
  expect(screen.getByText('Send')).toHaveFocus()
  await userEvent.click(screen.getByText('Label'), { force: true })
  expect(onToggle).not.toHaveBeenCalled()
  expect(entries()).toEqual([])
})

test.each([
  ['read-only', { toggle: { defaultOn: true, readOnly: true } }],
  ['a read-only switch', { toggle: { defaultOn: true }, field: { readOnly: true } }],
  ['a refusing stateReducer', { toggle: { defaultOn: true, stateReducer: (state) => state } }],
  [
    'a cancelled click',
    { toggle: { defaultOn: true }, field: { onClick: (e) => e.preventDefault() } },
  ],
])('%s leaves no trace, even for the handlers of the form', async (_, options) => {
  const seen = new Set()
  const { onToggle } = setup({ ...options, form: { onChange: () => seen.add(entries().join()) } })
  await userEvent.click(theSwitch())
  await expectSwitch(true)
  await press('Label')
  await expectSwitch(true)
  await userEvent.keyboard(' ')
  await expectSwitch(true)
  expect(onToggle).not.toHaveBeenCalled()
  expect([...seen]).toEqual(['x=on'])
})

test('all still agrees when the click is cancelled after the change', async () => {
  setup({ form: { onChange: (event) => event.preventDefault() } })
  await userEvent.click(theSwitch())
  await expectSwitch(true)
})
