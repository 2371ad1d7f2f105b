import { act, render, renderHook } from '@testing-library/react'
import { Checkbox, Toggle, ToggleGroup, useToggle } from 'toggle-kit'
import { expect, test } from 'vitest'
import { takeLogs } from '../support/console.js'

const onToggle = () => {}

test.each([
  [[{}, { on: true, onToggle }], /uncontrolled to controlled.*every render or in none/],
  [[{ on: true, onToggle }, {}], /from controlled to uncontrolled/],
  [[{ on: true }], /without `onToggle`.*Add `onToggle`/],
  [[{ on: 'false', onToggle }], /`on` is the string "false".*Pass true or false/],
  [[{ defaultOn: 1 }], /`defaultOn` is of type number/],
])('%j warns once', ([first, ...later], message) => {
  for (let mounts = 0; mounts < 2; mounts++) {
    const { rerender } = renderHook(useToggle, { initialProps: first })
    later.forEach(rerender)
  }
  expect(takeLogs()).toEqual([expect.stringMatching(message)])
})

test('set warns of an event, as from onClick={set}', () => {
  const { result } = renderHook(() => useToggle())
  act(() => result.current.set(new Event('click')))
  expect(takeLogs()).toEqual([expect.stringMatching(/argument of set\(\) is of type object/)])
  expect(result.current.on).toBe(true)
})

test('a stateReducer that returns no state gets an error that says what to return', () => {
  const { result } = renderHook(() => useToggle({ stateReducer: () => true }))
  expect(result.current.toggle).toThrow(/Return `changes` to accept/)
  expect(result.current.on).toBe(false)
})

test.each([
  ['its first default', () => {}, true],
  ['what its last action asked for', (toggle) => toggle.turnOff(), false],
])('a toggle that stops being controlled lands on %s', (_, action, expected) => {
  const initialProps = { on: !expected, defaultOn: true, onToggle }
  const { result, rerender } = renderHook(useToggle, { initialProps })
  act(() => action(result.current))
  rerender({})
  expect(result.current.on).toBe(expected)
  expect(takeLogs().filter((log) => !/controlled to uncontrolled/.test(log))).toEqual([])
})

test('checked="indeterminate" warns, and names the prop to use', () => {
  render(<Checkbox checked="indeterminate" onToggle={onToggle} />)
  expect(takeLogs()).toEqual([expect.stringContaining('add the `indeterminate` prop')])
})

test("onToggle warns on a group's input, and not on a button of the app's own", () => {
  const own = (props) => <button {...props} />
  render(<Toggle children={<Toggle.Button render={own} onToggle={onToggle} />} />)
  expect(takeLogs()).toEqual([])
  render(<ToggleGroup multiple children={<ToggleGroup.Checkbox value="a" onToggle={onToggle} />} />)
  expect(takeLogs()).toEqual([expect.stringContaining('pass `onValueChange` to <ToggleGroup>')])
})
