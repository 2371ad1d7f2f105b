import { render, screen } from '@testing-library/react'
import fc from 'fast-check'
import { Controller, useFieldArray, useForm } from 'react-hook-form'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { takeLogs } from '../support/console.js'
import { entries, press } from '../support/browser'

const radios = (Radio, propsOf = () => ({})) =>
  [...'abcd'].map((value) => (
    <label key={value}>
      <Radio value={value} disabled={value === 'c'} {...propsOf(value)} /> {value}
    </label>
  ))

const Group = ({ radio, ...props }) => (
  <ToggleGroup name="n" {...props} children={radios(ToggleGroup.Radio, () => radio)} />
)
const checked = () => [...document.querySelectorAll(':checked')].map((it) => it.value).join()
const marked = () => [...document.querySelectorAll('[data-on]')].map((it) => it.value).join()

async function run(group, steps) {
  const log = []
  const { container, unmount } = render(<form>{group}</form>)
  const form = container.firstChild
  let changes = 0
  form.addEventListener('change', () => changes++)
  form.elements[0].focus()
  for (const step of steps) {
    if (step === 'reset') form.reset()
    else if (step.startsWith('Arrow')) await userEvent.keyboard(`{${step}}`)
    else await userEvent.click(form.querySelector(`[value=${step}]`), { force: true })
    log.push([checked(), entries(form), document.activeElement.value, changes])
  }
  unmount()
  return log
}

test('radios in a group do what bare radios do', { timeout: 180_000 }, async () => {
  const step = fc.constantFrom('a', 'b', 'd', 'ArrowDown', 'ArrowLeft', 'reset')
  const steps = fc.array(step, { maxLength: 8, size: 'max' })
  const property = fc.asyncProperty(fc.subarray(['b']), steps, async (defaultValue, script) => {
    const bare = (value) => ({
      type: 'radio',
      name: 'n',
      defaultChecked: value === defaultValue[0],
    })
    const twin = await run(radios('input', bare), script)
    expect(await run(<Group defaultValue={defaultValue} />, script)).toEqual(twin)
  })
  await fc.assert(property, { seed: 1, numRuns: 15 })
})

test('each change is reported, with its one entry current, also after a reset', async () => {
  const seen = []
  const onValueChange = (value) => seen.push([value.join(), ...entries()].join(' '))
  render(<form children={<Group defaultValue={['a']} onValueChange={onValueChange} />} />)
  await press('b')
  document.forms[0].reset()
  await press('b')
  expect(seen).toEqual(['b n=b', 'a n=a', 'b n=b'])
})

test.each([
  ['prepend', ({ prepend }) => prepend({ size: 'd' }), 'd,a,b'],
  ['swap', ({ swap }) => swap(0, 1), 'b,a'],
  ['remove', ({ remove }) => remove(0), 'b'],
])("rows keep their choice through react-hook-form's %s", async (_, change, expected) => {
  function Rows() {
    const { control } = useForm({ defaultValues: { rows: [{ size: 'a' }, { size: 'b' }] } })
    const rows = useFieldArray({ control, name: 'rows' })
    return (
      <form>
        {rows.fields.map(({ id }, index) => (
          <Controller
            key={id}
            name={`rows.${index}.size`}
            control={control}
            render={({ field: { name, value, onChange } }) => (
              <Group single name={name} value={value} onValueChange={onChange} />
            )}
          />
        ))}
        <i onClick={() => change(rows)}>Change</i>
      </form>
    )
  }
  render(<Rows />)
  await press('Change')
  const sent = expected.split(',').map((size, index) => `rows.${index}.size=${size}`)
  await expect.poll(() => [checked(), marked(), entries()]).toEqual([expected, expected, sent])
})

test('groups with no name submit nothing, keep apart, and still reset', async () => {
  const nameless = <Group name={undefined} defaultValue={['a']} />
  render(
    <form
      children={
        <>
          {nameless}
          {nameless}
        </>
      }
    />,
  )
  await userEvent.click(screen.getAllByRole('radio')[0])
  await userEvent.keyboard('{ArrowDown}')
  expect([checked(), marked(), entries()]).toEqual(['b,a', 'b,a', []])
  document.forms[0].reset()
  await expect.poll(() => [checked(), marked()]).toEqual(['a,a', 'a,a'])
})

test('required blocks the submit until one is chosen', async () => {
  render(<form children={<Group radio={{ required: true }} />} />)
  expect(document.forms[0].checkValidity()).toBe(false)
  await press('b')
  expect(document.forms[0].checkValidity()).toBe(true)
})

test.each([
  ['another', ['post']],
  ['none', []],
])('a chosen radio that is removed is not submitted (%s left)', async (_, rest) => {
  const ui = (options) => (
    <form>
      <ToggleGroup name="ship">
        {options.map((value) => (
          <ToggleGroup.Radio key={value} value={value} aria-label={value} />
        ))}
      </ToggleGroup>
    </form>
  )
  const { rerender } = render(ui(['post', 'courier']))
  await userEvent.click(screen.getByLabelText('courier'))
  rerender(ui(rest))
  expect(entries()).toEqual([])
  rerender(ui(['post', 'courier']))
  expect([checked(), entries()]).toEqual(['courier', ['ship=courier']])
})

test('a value that no radio has is not submitted', () => {
  render(<form children={<Group defaultValue={['gone']} />} />)
  expect(entries()).toEqual([])
})

test("a link in a segment's label gets its own click, and the radio can be clicked", async () => {
  const onLinkClick = vi.fn((event) => event.preventDefault())
  render(
    <ToggleGroup>
      <label>
        <ToggleGroup.Radio value="paid" /> Paid
        <a href="#terms" onClick={onLinkClick} children="on these terms" />
      </label>
    </ToggleGroup>,
  )
  await userEvent.click(screen.getByRole('link'), { force: true })
  expect([onLinkClick.mock.calls.length, checked()]).toEqual([1, ''])
  await userEvent.click(screen.getByRole('radio'))
  expect(checked()).toBe('paid')
})

test('two groups that share their radios warn', () => {
  render(['phone', 'desktop'].map((key) => <form key={key} children={<Group name="apart" />} />))
  expect(takeLogs()).toEqual([])
  render(['phone', 'desktop'].map((key) => <Group key={key} name="view" />))
  expect(takeLogs()).toEqual([expect.stringMatching(/name "view".*its own `name`/)])
})

const WORD = 'Donaudampfschifffahrtskapitaen'

test.each([
  ['a segment', <label key="a" children={[<ToggleGroup.Radio key="a" value="a" />, WORD]} />],
  ['a button', <ToggleGroup.Button key="a" value="a" children={WORD} />],
  [
    'a trigger',
    <ToggleGroup.Item key="a" value="a" children={<Toggle.Trigger children={WORD} />} />,
  ],
])('a long word wraps in %s', (_, part) => {
  const { container } = render(<ToggleGroup>{part}</ToggleGroup>)
  container.style.cssText = 'width: 320px; font-size: 32px'
  expect(container.scrollWidth).toBe(320)
})
