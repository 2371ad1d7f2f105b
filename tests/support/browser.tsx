import { screen } from '@testing-library/react'
import { forwardRef } from 'react'
import { Toggle } from 'toggle-kit'
import { expect, onTestFinished } from 'vitest'
import { commands, server, userEvent } from 'vitest/browser'
import { centreOf } from './centre.js'

/**
 * A labelled switch named "x", and what `Toggle.On` makes of it. Not in an `<output>`, whose text
 * WebKit replaces on a form reset.
 */
export const LabelledSwitch = forwardRef(function LabelledSwitch(props, ref) {
  return (
    <>
      <label>
        <Toggle.Switch name="x" {...props} ref={ref} /> Label
      </label>
      <span data-shown>
        <Toggle.On>on</Toggle.On>
      </span>
    </>
  )
})

export const theSwitch = () => screen.getByRole('switch')
export const entries = (form = document.querySelector('form')) =>
  [...new FormData(form)].map((entry) => entry.join('='))
export const press = (text) => userEvent.click(screen.getByText(text))
export const settle = () => new Promise((resolve) => setTimeout(resolve, 30))

/**
 * A real click on an element that may be disabled or read-only. In Chromium it goes straight to the
 * mouse, since Playwright takes longer to find an element than to click it.
 */
export const forceClick = (element) =>
  server.browser === 'chromium' ? commands.clickAt(centreOf(element)) : userEvent.click(element)

/** Adds an element to the page for the length of the test. */
export function attach(element) {
  onTestFinished(() => element.remove())
  return document.body.appendChild(element)
}

/** Adds an app's CSS for the length of the test. */
export function addCss(textContent) {
  const style = Object.assign(document.createElement('style'), { textContent })
  document.head.append(style)
  onTestFinished(() => style.remove())
}

/** The rule: the look, the announcement, `Toggle.On` and the form data all agree. */
export async function expectSwitch(on, root = document) {
  const input = root.querySelector('[role=switch]')
  const read = () => ({
    checked: input.matches(':checked'),
    attribute: input.hasAttribute('data-on'),
    shown: root.querySelector('[data-shown]').textContent === 'on',
    submitted: entries(input.form).includes('x=on'),
  })
  // Waits first, so that a wrong change which comes late is seen as well.
  await settle()
  await expect.poll(read).toEqual({ checked: on, attribute: on, shown: on, submitted: on })
}
