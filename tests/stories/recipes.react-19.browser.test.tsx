// The recipes as they are when pasted: with only the kit's stylesheet, under real clicks and keys.
import { render, screen } from '@testing-library/react'
import { describe, expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Zoom } from '../../stories/hooks/examples/use-state-history'
import { CoffeeCheckout } from '../../stories/recipes/examples/checkout'
import { Warranty } from '../../stories/recipes/examples/exit-animation'
import { Inbox } from '../../stories/recipes/examples/inbox'
import { Notifications } from '../../stories/recipes/examples/notifications'
import { Invoices } from '../../stories/recipes/examples/paged-table'
import { Plans } from '../../stories/recipes/examples/plan-chooser'
import { Checkout as ScriptValidation } from '../../stories/recipes/examples/script-validation'
import { SignUp } from '../../stories/recipes/examples/sign-up'
import { Survey } from '../../stories/recipes/examples/survey'
import { press, settle } from '../support/browser'

const field = (label) => screen.getByLabelText(label)
const result = () => screen.getByRole('status').textContent
const expectFocusOn = (label) => expect.poll(() => document.activeElement).toBe(field(label))
/** A click would miss a button that a sliding panel is still moving. */
const waitForMotion = () => expect.poll(() => document.getAnimations().length).toBe(0)

describe('the checkout', () => {
  async function startGift() {
    render(<CoffeeCheckout />)
    for (const text of ['Express, €12', 'Email', 'Gift box, €5']) await press(text)
    await waitForMotion()
  }

  test('Pay focuses the invalid fields in the order of the page', async () => {
    render(<CoffeeCheckout />)
    await press('Gift box, €5')
    await waitForMotion()
    for (const label of ['Standard, €4.90', 'Email', 'For', 'I accept the terms']) {
      await press('Pay')
      await expectFocusOn(label)
      await userEvent.keyboard(label === 'For' ? 'Mum' : ' ')
    }
    await press('Pay')
    await expect.poll(result).toContain('"recipient": "Mum"')
  })

  test('Pay brings the heading of the first invalid field into view', async () => {
    render(
      <div data-testid="window" style={{ height: 330, overflow: 'auto' }}>
        <CoffeeCheckout />
      </div>,
    )
    const view = screen.getByTestId('window')
    const topOf = (element) =>
      element.getBoundingClientRect().top - view.getBoundingClientRect().top
    await press('Standard, €4.90')
    await press('I accept the terms')
    // The checkbox is in view and its heading is not, so focus alone would not scroll.
    view.firstChild.style.paddingBottom = '330px'
    view.scrollTop += topOf(field('Email')) - 2
    expect(topOf(screen.getByText('Send updates by'))).toBeLessThan(-1)
    await press('Pay')
    await expectFocusOn('Email')
    expect(topOf(screen.getByText('Send updates by'))).toBeGreaterThan(-1)
  })

  test('spaces are no name, and the field is marked until it has one', async () => {
    await startGift()
    await press('I accept the terms')
    await userEvent.click(field('For'))
    await userEvent.keyboard('   {Enter}')
    await screen.findByText('Say who it is for.')
    expect(field('For')).toHaveAttribute('aria-invalid', 'true')
    expect(result()).toBe('')

    await userEvent.keyboard('Mum')
    await expect.poll(() => field('For').getAttribute('aria-invalid')).toBe('false')
    await userEvent.keyboard('{Enter}')
    await expect.poll(result).toContain('"recipient": "Mum"')
  })

  async function startGiftAfterFailedPay() {
    render(<CoffeeCheckout />)
    await press('Pay')
    await expectFocusOn('Standard, €4.90')
    await press('Gift box, €5')
    await waitForMotion()
  }
  const starts = [
    ['before any Pay', startGift],
    ['after a failed Pay', startGiftAfterFailedPay],
  ]

  test.each(starts)('leaving the name empty %s shows its error', async (_, start) => {
    await start()
    await userEvent.click(field('For'))
    expect(screen.queryByText('Say who it is for.')).toBeNull()
    await userEvent.tab()
    expect(await screen.findByText('Say who it is for.')).toBeVisible()
  })

  test.each(starts)(
    'unticking the gift box from its empty name %s shows no error',
    async (_, start) => {
      await start()
      await userEvent.click(field('For'))
      // Reads each frame that is drawn. A user never sees what comes and goes between two frames.
      let wasShown = false
      let frame
      function readFrame() {
        const error = screen.queryByText('Say who it is for.')
        // During the press the fieldset keeps its size, and clips an error that is below its edge.
        const edge = error?.closest('fieldset').getBoundingClientRect().bottom
        if (error && error.getBoundingClientRect().top < edge) wasShown = true
        frame = requestAnimationFrame(readFrame)
      }
      readFrame()
      onTestFinished(() => cancelAnimationFrame(frame))

      await press('Gift box, €5')
      await expect.poll(() => screen.queryByLabelText('For')).toBeNull()
      await settle()
      expect(wasShown).toBe(false)

      await press('Gift box, €5')
      await screen.findByLabelText('For')
      await settle()
      expect(wasShown).toBe(false)
    },
  )
})

test('script validation shows its error in the closed panel, and then its success', async () => {
  render(<ScriptValidation />)
  await press('Pay')
  await expectFocusOn('Postcode')
  await userEvent.keyboard('  {Enter}')
  await settle()
  expect(screen.getByText('Enter your postcode.')).toBeVisible()
  expect(field('Postcode')).toHaveAttribute('aria-invalid', 'true')
  expect(result()).toBe('')

  await userEvent.keyboard('1011{Enter}')
  await expect.poll(result).toBe('Paid. The bill goes to 1011.')
  expect(screen.queryByText('Enter your postcode.')).toBeNull()
})

test.each([
  ['plan chooser', Plans, ['Team, €12 a month', 'Continue'], 'Business, €40 a month'],
  ['sign-up', SignUp, ['I accept the terms', 'Sign up'], 'Team'],
  ['checkout', CoffeeCheckout, ['Express, €12', 'Email', 'I accept the terms', 'Pay'], '4'],
])('the %s drops its result at the next choice', async (_, Recipe, steps, choice) => {
  render(<Recipe />)
  for (const text of steps) await press(text)
  await expect.poll(result).not.toBe('')
  await press(choice)
  await expect.poll(result).toBe('')
})

test('script validation drops its result at the next key', async () => {
  render(<ScriptValidation />)
  await press('Pay')
  await expectFocusOn('Postcode')
  await userEvent.keyboard('1011{Enter}')
  await expect.poll(result).not.toBe('')
  await userEvent.keyboard('2')
  await expect.poll(result).toBe('')
})

test("the exit animation's text is clear of the trigger's focus ring", async () => {
  render(<Warranty />)
  await press('Warranty')
  const text = new Range()
  text.selectNodeContents(await screen.findByText(/two years/))
  const trigger = screen.getByText('Warranty').getBoundingClientRect()
  // The ring takes 4 px.
  expect(text.getBoundingClientRect().top - trigger.bottom).toBeGreaterThanOrEqual(8)
})

test('Undo and Redo keep focus at the last step', async () => {
  render(<Zoom />)
  await userEvent.tab()
  await userEvent.keyboard('{Enter}')
  for (const [name, zoom] of [
    ['Undo', 'Zoom: 100%'],
    ['Redo', 'Zoom: 125%'],
  ]) {
    await userEvent.tab()
    await userEvent.keyboard('{Enter}{Enter}')
    await settle()
    expect(result()).toBe(zoom)
    expect(screen.getByText(name)).toHaveFocus()
    expect(screen.getByText(name)).toHaveAttribute('aria-disabled', 'true')
  }
})

test('the inbox archives a range, and keeps focus on the button', async () => {
  render(<Inbox />)
  await press('Security')
  await userEvent.click(screen.getByText('Builds'), { modifiers: ['Shift'] })
  expect(result()).toBe('3 of 5 selected')
  await press('Archive')
  expect(result()).toBe('0 of 2 selected')
  expect(screen.getByText('Archive')).toHaveFocus()
  expect(screen.queryByText('Calendar')).toBeNull()
})

test('an emptied inbox says so', async () => {
  render(<Inbox />)
  await userEvent.click(field('Select all'))
  await press('Archive')
  expect(result()).toBe('No messages')
  expect(field('Select all')).not.toBeChecked()
})

test.each([
  ['survey', Survey, 'Packaging: Fair'],
  ['paged table', Invoices, 'Select INV-1002'],
])("a click in any corner of the %s's cell chooses", async (_, Recipe, label) => {
  for (const corner of ['top left', 'top right', 'bottom left', 'bottom right']) {
    const { unmount } = render(<Recipe />)
    const cell = field(label).closest('td')
    // As when the text beside it takes several lines.
    cell.parentElement.style.height = '6rem'
    const { top, right, bottom, left } = cell.getBoundingClientRect()
    const x = corner.includes('left') ? left + 2 : right - 2
    const y = corner.includes('top') ? top + 2 : bottom - 2
    // A click goes to the middle of an element, so it alone would not show what the corner holds.
    const target = document.elementFromPoint(x, y)
    expect(target.control, corner).toBe(field(label))
    await userEvent.click(target)
    expect(field(label)).toBeChecked()
    unmount()
  }
})

test('the survey focuses each skipped row, and then sends every answer', async () => {
  render(<Survey />)
  await userEvent.click(field('Packaging: Good'))
  for (const [question, errors] of [
    ['Delivery speed', 2],
    ['Value for money', 1],
  ]) {
    await press('Send')
    await expectFocusOn(`${question}: Poor`)
    expect(screen.getAllByText('Choose a rating.')).toHaveLength(errors)
    await userEvent.keyboard('{ArrowRight}')
  }
  await press('Send')
  expect(result()).toBe('Sent: Fair, Good, Fair')
  await userEvent.click(field('Packaging: Poor'))
  expect(result()).toBe('')
})

test('of three quick changes to the notifications, only the one that fails goes back', async () => {
  render(<Notifications />)
  const read = () => screen.getAllByRole('switch').map((it) => it.checked)
  for (const name of ['Notifications', 'Mentions', 'Replies']) await press(name)
  expect(read()).toEqual([true, true, true, false])
  await expect.poll(read, { timeout: 10_000 }).toEqual([true, true, false, false])
  expect(result()).toContain('could not be saved')
})
