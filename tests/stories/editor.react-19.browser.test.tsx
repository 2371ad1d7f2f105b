// The editor recipe as it is when pasted, under real clicks and keys.
import { render, screen } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Editor } from '../../stories/recipes/examples/editor'
import { addCss, press, settle } from '../support/browser'
import { walk } from '../support/keys'

const TEXT = 'Select some of these words, and press a button.'

const message = () => screen.getByRole('textbox', { name: 'Message' })
const styleOf = (text) => getComputedStyle(screen.getByText(text))
const styleOfText = () => styleOf(/Select some/)
const pressed = () => screen.queryAllByRole('button', { pressed: true }).map((it) => it.textContent)

async function renderEditor() {
  render(
    <>
      <input aria-label="Subject" />
      <Editor />
    </>,
  )
  await screen.findByRole('textbox', { name: 'Message' })
}

/** The editor learns of a selection or of focus a moment after the key that caused it. */
async function type(keys) {
  await userEvent.keyboard(keys)
  await settle()
}

async function selectText() {
  await renderEditor()
  await userEvent.click(message())
  await settle()
  getSelection().selectAllChildren(screen.getByText(/Select some/))
  await settle()
}

test('formats the selection at a click, and keeps it', async () => {
  await selectText()
  for (const name of ['Bold', 'Italic', 'Centre']) await press(name)
  expect(styleOfText()).toMatchObject({ fontWeight: '700', fontStyle: 'italic' })
  expect(styleOfText().textAlign).toContain('center')
  expect(pressed()).toEqual(['Bold', 'Italic', 'Centre'])
  expect(message()).toHaveFocus()
  expect(getSelection().toString()).toContain('Select some')
  await press('Bold')
  expect(styleOfText().fontWeight).toBe('400')
  await press('Undo')
  expect(styleOfText().fontWeight).toBe('700')
})

test('formats the selection from the keyboard', async () => {
  await selectText()
  expect(await walk('Shift+Tab ArrowRight')).toBe('Undo Bold')
  await userEvent.keyboard('{Enter}')
  expect(styleOfText().fontWeight).toBe('700')
})

test('a click on a style from another field goes to the text, ready to type', async () => {
  await renderEditor()
  await userEvent.click(screen.getByLabelText('Subject'))
  await press('Bold')
  await type('Hi')
  expect(styleOf('Hi').fontWeight).toBe('700')
})

test('Undo leaves the other fields of the page alone', async () => {
  await renderEditor()
  await userEvent.click(screen.getByLabelText('Subject'))
  await type('Lunch')
  // Playwright would wait for the button to lose `aria-disabled`.
  await userEvent.click(screen.getByText('Undo'), { force: true })
  expect(screen.getByLabelText('Subject')).toHaveValue('Lunch')
})

test('a <select> that is added to the toolbar takes a click', async () => {
  await renderEditor()
  const select = document.createElement('select')
  select.append(new Option('Serif'))
  screen.getByRole('toolbar').append(select)
  await userEvent.click(select)
  expect(select).toHaveFocus()
  await userEvent.keyboard('{Escape}')
})

describe('by keyboard alone', () => {
  async function tabToEndOfText() {
    // Home and End go to the ends of a line, so the text must not wrap.
    addCss('.tiptap { width: max-content }')
    await renderEditor()
    await type('{Tab}{Tab}{Tab}')
    expect(message()).toHaveFocus()
    await type('{End}')
  }

  async function selectTextAndGoToBold() {
    await tabToEndOfText()
    await type('{Shift>}{Home}{/Shift}')
    expect(await walk('Shift+Tab ArrowRight')).toBe('Undo Bold')
  }

  test.each([
    ['Space', ' '],
    ['Enter', '{Enter}'],
  ])('%s turns a style on and off, and leaves focus on its button', async (_, key) => {
    await selectTextAndGoToBold()
    for (const [fontWeight, buttons] of [
      ['700', ['Bold']],
      ['400', []],
    ]) {
      await type(key)
      expect(screen.getByText('Bold')).toHaveFocus()
      expect(message().textContent).toBe(TEXT)
      expect(styleOfText().fontWeight).toBe(fontWeight)
      expect(pressed()).toEqual(buttons)
    }
  })

  test('styles combine, and Tab returns to the same selection', async () => {
    await selectTextAndGoToBold()
    await type(' {ArrowRight} {End} ')
    expect(pressed()).toEqual(['Bold', 'Italic', 'Right'])
    expect(styleOfText()).toMatchObject({
      fontWeight: '700',
      fontStyle: 'italic',
      textAlign: 'right',
    })
    await type('{Tab}')
    expect(message()).toHaveFocus()
    await expect.poll(() => getSelection().toString()).toBe(TEXT)
  })

  test('a style that is chosen with no selection applies to what is typed next', async () => {
    await tabToEndOfText()
    await walk('Shift+Tab ArrowRight Enter')
    await type('{Tab}')
    await type('Hi')
    expect(message().textContent).toBe(`${TEXT}Hi`)
    expect(styleOf('Hi').fontWeight).toBe('700')
    expect(styleOfText().fontWeight).toBe('400')
  })

  test('Undo keeps focus when nothing is left to undo', async () => {
    await selectTextAndGoToBold()
    await type(' {Home}')
    expect(screen.getByText('Undo')).toHaveAttribute('aria-disabled', 'false')
    await type('  ')
    expect(styleOfText().fontWeight).toBe('400')
    expect(screen.getByText('Undo')).toHaveAttribute('aria-disabled', 'true')
    expect(screen.getByText('Undo')).toHaveFocus()
  })
})
