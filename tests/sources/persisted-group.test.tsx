import { act, render, renderHook, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import fc from 'fast-check'
import { Suspense } from 'react'
import { ToggleGroup, usePersistedGroup } from 'toggle-kit'
import { beforeEach, expect, test, vi } from 'vitest'
import { createSuspender, hookError, hydrate, serverRender, values } from '../support/react'

beforeEach(() => localStorage.clear())

const setup = (options) => renderHook(() => usePersistedGroup('k', copyOptions(options)))

/** New arrays in each render, as options that are written inline give. */
const copyOptions = ({ onError, ...options }) => ({
  ...JSON.parse(JSON.stringify(options)),
  onError,
})

test.each([
  [['name'], '["name"]'],
  [[], '[]'],
  ['list', '"list"'],
  [null, 'null'],
])('set stores the default %j as %s, and reset removes the key', (defaultValue, text) => {
  const { result } = setup({ defaultValue })
  const read = () => [result.current.value, result.current.chosen, { ...localStorage }]
  expect(read()).toEqual([defaultValue, false, {}])
  act(() => result.current.set(defaultValue))
  expect(read()).toEqual([defaultValue, true, { k: text }])
  act(result.current.reset)
  expect(read()).toEqual([defaultValue, false, {}])
})

const ONE = { defaultValue: 'list' }
const SEVERAL = { defaultValue: ['name'] }

test.each([
  ['"grid"', ONE, 'grid'],
  ['""', ONE, ''],
  ['null', ONE, null],
  ['"null"', ONE, 'null'],
  ['grid', ONE, 'grid'],
  ['\uFEFF grid\r\n', ONE, 'grid'],
  ['25', ONE, '25'],
  ['1.50', ONE, '1.50'],
  ['true', ONE, 'true'],
  ['"map"', { ...ONE, values: ['list', 'grid'] }, 'list'],
  ['null', { ...ONE, values: ['list', 'grid'] }, null],
  ['[]', SEVERAL, []],
  [' [ "size", "date" ]\n', SEVERAL, ['size', 'date']],
  ['["size","gone","name"]', { ...SEVERAL, values: ['name', 'size'] }, ['size', 'name']],
  ['["gone"]', { ...SEVERAL, values: ['name'] }, []],
])('%j with %j is read as %j in the first render, and left as it is', (text, options, value) => {
  localStorage.setItem('k', text)
  const onError = vi.fn()
  const seen = []
  renderHook(() => seen.push(usePersistedGroup('k', { ...options, onError })))
  expect(seen[0]).toMatchObject({ value, chosen: true })
  expect([localStorage.getItem('k'), onError.mock.calls]).toEqual([text, []])
})

test.each([
  ...['', ' ', '"grid', '["grid"]', '{"view":"grid"}', '[object Object]'].map((it) => [it, ONE]),
  ...['', 'name', 'a,b', '"name"', 'null', '[1]', '["a",null]', '["a"'].map((it) => [it, SEVERAL]),
])('%j with %j gives the default and one error, and stays until set', (text, options) => {
  localStorage.setItem('k', text)
  const errors = []
  const { result, rerender } = renderHook(() =>
    usePersistedGroup('k', { ...options, onError: (error) => errors.push(error.message) }),
  )
  rerender()
  expect(result.current).toMatchObject({ value: options.defaultValue, chosen: false })
  expect([errors, localStorage.getItem('k')]).toEqual([[expect.stringContaining('"k"')], text])
  act(() => result.current.set(options.defaultValue))
  expect(localStorage.getItem('k')).toBe(JSON.stringify(options.defaultValue))
})

test.each([
  [ONE, fc.option(fc.string({ unit: 'binary' }))],
  [SEVERAL, fc.array(fc.string({ unit: 'binary' }))],
])('with %j, any value comes back whole', (options, arbitrary) => {
  const { result } = setup(options)
  const comesBack = fc.property(arbitrary, (value) => {
    act(() => result.current.set(value))
    expect(result.current.value).toEqual(value)
  })
  fc.assert(comesBack, { seed: 1 })
})

test('set, reset and an unchanged value keep their identity', () => {
  const { result, rerender } = setup({ ...SEVERAL, values: ['name', 'size'] })
  const before = result.current
  rerender()
  act(() => before.set(['name']))
  expect(result.current.value).toBe(before.value)
  act(() => before.set(['size']))
  const { value, set, reset } = result.current
  rerender()
  expect(result.current.value).toBe(value)
  expect([value, set === before.set, reset === before.reset]).toEqual([['size'], true, true])
})

test.each([
  ...[['a'], 1, undefined, () => 'a'].map((it) => [it, ONE, 'a string or null']),
  ...['a', null, [1], new Set('a')].map((it) => [it, SEVERAL, 'an array of strings']),
])('set(%j) with %j asks for %s, and stores nothing', (value, options, message) => {
  expect(() => setup(options).result.current.set(value)).toThrow(message)
  expect({ ...localStorage }).toEqual({})
})

test.each([
  [undefined, '`defaultValue` must be a string, null or an array of strings'],
  [{ defaultValue: 25 }, '`defaultValue` must be'],
  [{ defaultValue: [25] }, '`defaultValue` must be'],
  [{ defaultValue: '25', values: [25] }, '`values` must be an array of strings'],
])('the options %j get an error', (options, message) => {
  expect(hookError(() => usePersistedGroup('k', options))).toContain(message)
})

function Columns({ onRender = () => {}, Content }) {
  const columns = usePersistedGroup('k', { defaultValue: [] })
  onRender(columns.value)
  return (
    <ToggleGroup multiple value={columns.value} onValueChange={columns.set}>
      <ToggleGroup.Checkbox value="name">Name</ToggleGroup.Checkbox>
      <ToggleGroup.Checkbox value="size">Size</ToggleGroup.Checkbox>
      {Content && <Suspense children={<Content children={<p />} />} />}
    </ToggleGroup>
  )
}

test('two presses of a group in one batch are both stored', () => {
  const onRender = vi.fn()
  render(<Columns onRender={onRender} />)
  act(() => screen.getAllByRole('checkbox').forEach((box) => box.click()))
  expect(values(onRender).at(-1)).toEqual(['name', 'size'])
  expect(localStorage.getItem('k')).toBe('["name","size"]')
})

test('a press for the stored value shows at once, above a boundary that is still loading', async () => {
  localStorage.setItem('k', '["name"]')
  const { Slow } = createSuspender()
  const container = serverRender(<Columns Content={({ children }) => children} />)
  // React 18 reports that it gave up the server's HTML, which the press asks for.
  await hydrate(container, <Columns Content={Slow} />, { onRecoverableError() {} })
  expect(screen.getByLabelText('Name')).not.toBeChecked()
  await userEvent.click(screen.getByLabelText('Name'))
  expect(screen.getByLabelText('Name')).toBeChecked()
})
