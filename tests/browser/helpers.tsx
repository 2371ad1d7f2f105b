import { screen } from '@testing-library/react'
import { forwardRef } from 'react'
import { Toggle } from 'toggle-kit'
import { expect } from 'vitest'
import { userEvent } from 'vitest/browser'

/** A labelled switch named "x", and what `Toggle.On` makes of it. */
export const Field = forwardRef(function Field(props, ref) {
  return (
    <>
      <label>
        <Toggle.Switch name="x" {...props} ref={ref} /> Label
      </label>
      <output>
        <Toggle.On>on</Toggle.On>
      </output>
    </>
  )
})

export const theSwitch = () => screen.getByRole('switch')
export const entries = (form = document.querySelector('form')) =>
  [...new FormData(form)].map((entry) => entry.join('='))
export const press = (text) => userEvent.click(screen.getByText(text))
export const settle = () => new Promise((resolve) => setTimeout(resolve, 30))

/** The rule: the look, the announcement, `Toggle.On` and the form data all agree. */
export async function expectAgreement(on, root = document) {
  const input = root.querySelector('[role=switch]')
  const read = () => ({
    checked: input.matches(':checked'),
    attribute: input.hasAttribute('data-on'),
    shown: root.querySelector('output').textContent === 'on',
    submitted: entries(input.form).includes('x=on'),
  })
  // Waits first, so that a wrong change which comes late is seen as well.
  await settle()
  await expect.poll(read).toEqual({ checked: on, attribute: on, shown: on, submitted: on })
}
