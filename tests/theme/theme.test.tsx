import { act, render, renderHook } from '@testing-library/react'
import { ThemeScript, useThemeToggle } from 'toggle-kit'
import { beforeEach, expect, test, vi } from 'vitest'
import { hookError, serverRender } from '../support/react'

const html = document.documentElement
const page = () => [html.className, html.getAttribute('data-theme'), html.style.colorScheme]
const clearPage = () => html.getAttributeNames().forEach((name) => html.removeAttribute(name))
const setup = (initialProps) => renderHook(useThemeToggle, { initialProps })

beforeEach(() => {
  localStorage.clear()
  clearPage()
  vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: false }))
})

const NAMES = { attribute: 'data-theme', lightClassName: 'day bright' }
const DARK = ['dark', 'dark', 'dark']
const LIGHT = ['day bright', 'light', 'light']

test.each([
  [null, {}, LIGHT, false],
  [null, { defaultOn: true }, DARK, false],
  ['false', { defaultOn: true }, LIGHT, true],
  ['dark', {}, DARK, true],
  [' "Light" ', { defaultOn: true }, LIGHT, true],
  ['system', {}, LIGHT, false],
  ['true', { forced: 'light' }, LIGHT, true],
  [null, { forced: 'dark', defaultOn: false }, DARK, false],
])('stored %j with %j: the script and the hook agree', (text, options, expected, chosen) => {
  if (text) localStorage.setItem('dark-mode', text)
  new Function(serverRender(<ThemeScript {...NAMES} {...options} />).textContent)()
  expect(page()).toEqual(expected)

  clearPage()
  const onError = vi.fn()
  const { result } = setup({ ...NAMES, ...options, onError })
  expect(page()).toEqual(expected)
  expect(result.current).toMatchObject({ on: expected === DARK, chosen })
  expect(localStorage.getItem('dark-mode')).toBe(text)
  expect(onError).not.toHaveBeenCalled()
})

test('choosing what the default shows is a choice, until reset', () => {
  const { result } = setup({ defaultOn: true })
  act(result.current.turnOn)
  expect([result.current.chosen, { ...localStorage }]).toEqual([true, { 'dark-mode': 'true' }])
  act(result.current.reset)
  expect([result.current.chosen, { ...localStorage }]).toEqual([false, {}])
})

test('a forced theme is read-only, and gives way to the choice afterwards', () => {
  localStorage.setItem('dark-mode', 'dark')
  const onToggle = vi.fn()
  const { result, rerender } = setup({ ...NAMES, forced: 'light', onToggle })
  act(result.current.toggle)
  act(result.current.reset)
  expect(result.current).toMatchObject({ on: false, readOnly: true })
  expect(onToggle).not.toHaveBeenCalled()
  rerender(NAMES)
  expect([page(), localStorage.getItem('dark-mode')]).toEqual([DARK, 'dark'])
})

test("one page can force the theme under the layout's script", async () => {
  render(<ThemeScript {...NAMES} />)
  const { unmount } = setup({ forced: 'dark' })
  expect(page()).toEqual(DARK)
  await act(async () => unmount())
  expect(page()).toEqual(LIGHT)
})

test('names that are no longer asked for leave the page', () => {
  setup(NAMES).rerender({})
  expect(page()).toEqual(['', null, 'light'])
})

test('bad options get an error', () => {
  expect(hookError(() => useThemeToggle({ forced: true }))).toContain("'light', 'dark'")
  expect(hookError(() => useThemeToggle({ attribute: 'class' }))).toContain('use `className`')
})
