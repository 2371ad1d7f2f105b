import { render, screen } from '@testing-library/react'
import { Activity, useActionState, useState } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ACCORDIONS } from '../support/accordions'
import { entries, expectSwitch, LabelledSwitch, press, settle, theSwitch } from '../support/browser'

test.each([
  ['controlled', (on, saved, setOn) => ({ on, onToggle: setOn }), ['on', 'on']],
  ['uncontrolled', () => ({}), ['on', null]],
  ['defaulting to what was saved', (on, saved) => ({ defaultOn: saved }), ['on', 'on']],
])('submitting an action twice, %s', async (_, propsOf, expected) => {
  const sent = []
  function App() {
    const [on, setOn] = useState(false)
    const [saved, action] = useActionState(async (_, data) => {
      sent.push(data.get('x'))
      return data.has('x')
    }, false)
    return (
      <form action={action}>
        <Toggle {...propsOf(on, saved, setOn)} children={<LabelledSwitch />} />
        <button>Send</button>
      </form>
    )
  }
  render(<App />)
  await userEvent.click(theSwitch())
  for (let submits = 0; submits < 2; submits++) {
    await press('Send')
    await expectSwitch(expected[1] === 'on')
  }
  expect(sent).toEqual(expected)
})

test('a switch in a hidden Activity submits the value it was given meanwhile', async () => {
  const ui = (mode, on) => (
    <form>
      <Activity mode={mode}>
        <Toggle on={on} readOnly children={<LabelledSwitch offValue="no" />} />
      </Activity>
    </form>
  )
  const { rerender } = render(ui('visible', false))
  rerender(ui('hidden', false))
  rerender(ui('hidden', true))
  await expect.poll(() => entries()).toEqual(['x=on'])
  rerender(ui('visible', false))
  await expectSwitch(false)
})

test.each([true, false])(
  'a switch that starts hidden as %s reports nothing when shown',
  async (on) => {
    const onToggle = vi.fn()
    const ui = (mode, on) => (
      <form>
        <Activity mode={mode}>
          <Toggle on={on} onToggle={onToggle} children={<LabelledSwitch />} />
        </Activity>
      </form>
    )
    const { rerender } = render(ui('hidden', on))
    rerender(ui('hidden', !on))
    rerender(ui('visible', !on))
    await expectSwitch(!on)
    expect(onToggle).not.toHaveBeenCalled()
  },
)

const submitters = [
  ['a toggle', (submit) => <Toggle onToggle={submit} children={<LabelledSwitch />} />],
  [
    'a group',
    (submit) => (
      <ToggleGroup name="x" onValueChange={(value) => submit(value.length > 0)}>
        <ToggleGroup.Item value="on" children={<LabelledSwitch name={undefined} />} />
      </ToggleGroup>
    ),
  ],
]

function renderSubmitting(draw, formProps) {
  const [sent, heard] = [[], []]
  const submit = (on) => (heard.push(on), document.forms[0].requestSubmit())
  render(
    <form {...formProps((data) => void sent.push(data.get('x')))}>
      {draw(submit)}
      <button type="reset">Reset</button>
    </form>,
  )
  return { sent, heard }
}

test.each(submitters)('%s that submits on change is not undone by the reset', async (_, draw) => {
  const { sent, heard } = renderSubmitting(draw, (action) => ({ action }))
  await userEvent.click(theSwitch())
  await expect.poll(() => heard).toEqual([true, false])
  await settle()
  expect(sent).toEqual(['on'])
})

test.each(submitters)("%s still submits for the person's own reset", async (_, draw) => {
  const { sent } = renderSubmitting(draw, (save) => ({
    onSubmit: (event) => (event.preventDefault(), save(new FormData(event.target))),
  }))
  await userEvent.click(theSwitch())
  await press('Reset')
  // The kit holds this submit until the task after the reset.
  await expect.poll(() => sent).toEqual(['on', null])
})

test.each(ACCORDIONS)('%s stays open through an action', async (_, { Root, Item }) => {
  const action = vi.fn()
  render(
    <form action={action}>
      <Root>
        <Item value="a">
          <Toggle.Trigger>More</Toggle.Trigger>
          <Toggle.Panel children={<Toggle children={<LabelledSwitch />} />} />
        </Item>
      </Root>
      <button>Send</button>
    </form>,
  )
  await press('More')
  document.forms[0].requestSubmit()
  await expect.poll(() => action).toHaveBeenCalledOnce()
  await settle()
  expect(screen.getByText('More')).toHaveAttribute('aria-expanded', 'true')
})

test('a group in a hidden Activity submits, and resets', async () => {
  const ui = (mode) => (
    <form>
      <Activity mode={mode}>
        <ToggleGroup name="n" defaultValue={['a']}>
          <ToggleGroup.Button value="b">b</ToggleGroup.Button>
        </ToggleGroup>
      </Activity>
    </form>
  )
  const { rerender } = render(ui('hidden'))
  await expect.poll(() => entries()).toEqual(['n=a'])
  rerender(ui('visible'))
  await press('b')
  rerender(ui('hidden'))
  expect(entries()).toEqual(['n=b'])
  document.forms[0].reset()
  expect(entries()).toEqual(['n=a'])
  rerender(ui('visible'))
  await expect.element(screen.getByText('b')).toHaveAttribute('aria-pressed', 'false')
})
