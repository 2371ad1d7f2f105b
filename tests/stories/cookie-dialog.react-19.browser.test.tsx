// The cookie recipe as it is when pasted, under real clicks and keys. The tests of the site reload it.
import { render, screen, within } from '@testing-library/react'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Cookies } from '../../stories/recipes/examples/cookie-dialog'
import { press } from '../support/browser'

const QUESTION = 'May we use cookies for analytics and marketing?'
const ANSWERS = [
  ['Accept all', ['Pagecount', 'Crashlog', 'Adboard', 'Retarget']],
  ['Reject all', []],
]

const status = () => screen.getByRole('status').textContent
const stored = () => JSON.parse(localStorage.getItem('cookie-consent'))
const box = (name) => screen.getByRole('checkbox', { name })
const pressIn = (role, name) =>
  userEvent.click(within(screen.getByRole(role)).getByRole('button', { name }))

function expectAllowed(vendors) {
  expect(stored()).toEqual(vendors)
  expect(status()).toBe(`Allowed: ${['Necessary', ...vendors].join(', ')}`)
  expect(screen.queryByRole('button', { name: 'Accept all' })).toBeNull()
  expect(screen.getByText('Cookie settings')).toHaveFocus()
}

beforeEach(() => void render(<Cookies />))
afterEach(() => localStorage.removeItem('cookie-consent'))

test('it asks at first, with nothing stored and only the necessary box ticked', async () => {
  expect(status()).toBe(QUESTION)
  await press('Cookie settings')
  await userEvent.click(box('Necessary'), { force: true })
  expect(screen.getAllByRole('checkbox', { checked: true })).toEqual([box('Necessary')])
  expect(stored()).toBeNull()
})

test.each(ANSWERS)('%s answers the question, until it is forgotten', async (name, vendors) => {
  await pressIn('region', name)
  expectAllowed(vendors)
  await press('Forget my choice')
  expect([status(), stored()]).toEqual([QUESTION, null])
  expect(screen.getByText('Cookie settings')).toHaveFocus()
})

test.each(ANSWERS)('%s in the dialog replaces the ticks', async (name, vendors) => {
  await press('Cookie settings')
  await userEvent.click(box('Analytics'))
  await pressIn('dialog', name)
  expectAllowed(vendors)
})

test('one vendor is saved, and shows when the dialog opens again', async () => {
  await press('Cookie settings')
  await userEvent.click(screen.getAllByText('Vendors')[1])
  await expect.poll(() => document.getAnimations().length).toBe(0)
  await press('Adboard')
  await press('Save choices')
  expectAllowed(['Adboard'])
  await press('Cookie settings')
  expect(box('Adboard')).toBeChecked()
  expect(box('Marketing')).toBePartiallyChecked()
})

test.each([
  ['Cancel', () => press('Cancel')],
  ['Escape', () => userEvent.keyboard('{Escape}')],
])('%s stores nothing, and drops the ticks', async (_, cancel) => {
  await press('Cookie settings')
  await userEvent.click(box('Analytics'))
  await cancel()
  expect(screen.queryByRole('dialog')).toBeNull()
  expect([status(), stored()]).toEqual([QUESTION, null])
  await press('Cookie settings')
  expect(box('Analytics')).not.toBeChecked()
})

test('Enter on Reject all does not also press the button that gets focus', async () => {
  await userEvent.keyboard('{Tab}{Tab}{Tab}{Enter}')
  expectAllowed([])
  expect(screen.queryByRole('dialog')).toBeNull()
})

test('a second Enter on Cookie settings accepts nothing', async () => {
  await userEvent.keyboard('{Tab}{Enter}{Enter}')
  expect(screen.getByRole('dialog')).toBeVisible()
  expect(stored()).toBeNull()
})
