// The permissions recipe as it is when pasted, under real clicks and keys.
import { render, screen } from '@testing-library/react'
import { beforeEach, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Permissions } from '../../stories/recipes/examples/permissions'

const LOCKED = 'Read documents'

const box = (name) => screen.getByRole('checkbox', { name })
const stateOf = (name) => (box(name).indeterminate ? 'mixed' : box(name).checked)
const openBranches = () =>
  screen.queryAllByRole('button', { expanded: true }).map((it) => it.textContent)
const marked = () => [...document.querySelectorAll('mark')].map((it) => it.textContent)
const status = () => screen.getByRole('status').textContent
const waitForMotion = () => expect.poll(() => document.getAnimations().length).toBe(0)

async function foldOrUnfold(name) {
  await userEvent.click(screen.getByRole('button', { name }))
  await waitForMotion()
}

async function search(text) {
  const input = screen.getByRole('searchbox')
  await userEvent.click(input)
  input.select()
  await userEvent.keyboard(text)
  await waitForMotion()
}

beforeEach(() => void render(<Permissions />))

test.each(['Content', 'Documents', 'Sharing'])('%s folds, and keeps its ticks', async (name) => {
  await foldOrUnfold('Sharing')
  await userEvent.click(box('Create links'))
  await foldOrUnfold(name)
  await expect.poll(() => screen.queryByText('Create links')).toBeNull()
  await foldOrUnfold(name)
  expect(openBranches()).toEqual(['Content', 'Documents', 'Sharing'])
  expect([stateOf('Invite guests'), stateOf('Create links')]).toEqual([false, true])
})

test('a box opens no branch, and a trigger ticks no box', async () => {
  await userEvent.click(box('Billing'))
  expect([openBranches(), status()]).toEqual([['Content', 'Documents'], '4 granted'])
  await foldOrUnfold('Comments')
  expect([stateOf('Comments'), status()]).toEqual([false, '4 granted'])
})

test.each([
  ['LINK ', ['Content', 'Documents', 'Sharing'], ['Create links']],
  ['edit', ['Content', 'Documents', 'Comments'], ['Edit documents', 'Edit comments']],
  ['bill', ['Billing'], ['Billing']],
  ['zebra', [], []],
])('a search for "%s" opens %j', async (text, branches, found) => {
  await search(text)
  expect(openBranches()).toEqual(branches)
  await expect.poll(marked).toEqual(found)
  expect(status()).toBe(`${found.length} found, 2 granted`)
  expect(screen.getByRole('searchbox')).toHaveFocus()
})

test('a branch folds during a search, and a blank search opens the first ones', async () => {
  await search('plan')
  await foldOrUnfold('Billing')
  expect(openBranches()).toEqual([])
  await search(' ')
  expect([openBranches(), marked()]).toEqual([['Content', 'Documents'], []])
})

test.each(['ltr', 'rtl'])("a leaf is indented past its parent's box in %s text", async (dir) => {
  screen.getByRole('group').dir = dir
  await foldOrUnfold('Sharing')
  for (const names of [
    ['Content', 'Documents'],
    ['Documents', LOCKED],
    ['Documents', 'Sharing'],
    ['Sharing', 'Create links'],
  ]) {
    const [parent, child] = names.map((name) => box(name).getBoundingClientRect())
    const gap = dir === 'ltr' ? child.left - parent.right : parent.left - child.right
    expect(gap, names.join(' > ')).toBeGreaterThan(0)
  }
})

test('neither a click nor Space changes the locked leaf', async () => {
  // Playwright would wait for the box to lose `aria-readonly`.
  await userEvent.click(box(LOCKED), { force: true })
  expect(box(LOCKED)).toBeChecked()
  box(LOCKED).focus()
  await userEvent.keyboard(' ')
  expect(box(LOCKED)).toBeChecked()
})

test.each([
  ['Content', 'nothing'],
  ['Content', 'Content'],
  ['Content', 'Documents'],
  ['Documents', 'nothing'],
  ['Documents', 'Documents'],
])('%s leaves the locked leaf alone, with %s folded', async (parent, folded) => {
  for (const isOn of [true, false]) {
    if (folded !== 'nothing') await foldOrUnfold(folded)
    await userEvent.click(box(parent))
    if (folded !== 'nothing') await foldOrUnfold(folded)
    expect([stateOf(LOCKED), stateOf('Edit documents')]).toEqual([true, isOn])
  }
})

test.each([
  [false, ['Edit documents']],
  ['mixed', ['Sharing', 'Edit documents']],
  [true, ['Sharing']],
])('a parent that is %s looks the same when it is folded', async (state, clicks) => {
  for (const name of clicks) await userEvent.click(box(name))
  expect(stateOf('Documents')).toBe(state)
  const outerState = stateOf('Content')
  await foldOrUnfold('Documents')
  await expect.poll(() => screen.queryByText(LOCKED)).toBeNull()
  expect(stateOf('Documents')).toBe(state)
  await foldOrUnfold('Content')
  expect(stateOf('Content')).toBe(outerState)
})

test('the keyboard alone finds a permission and grants it', async () => {
  await userEvent.keyboard('{Tab}plan')
  await waitForMotion()
  // Past the box and the trigger of Content and of Billing, and the first leaf.
  await userEvent.keyboard(`${'{Tab}'.repeat(6)} `)
  expect(box('Change the plan')).toHaveFocus()
  expect([stateOf('Change the plan'), stateOf('Billing')]).toEqual([true, 'mixed'])
})
