// The app's own call, from outside any event: React renders it in a later task.
import { render } from '@testing-library/react'
import { startTransition, Suspense } from 'react'
import { Toggle } from 'toggle-kit'
import { expect, test } from 'vitest'
import { entries, expectSwitch, LabelledSwitch } from '../support/browser'
import { createSuspender } from '../support/react'

function renderToggle(props, content) {
  const toggle = {}
  const draw = (api) => (
    Object.assign(toggle, api),
    (
      <>
        <LabelledSwitch />
        {content}
      </>
    )
  )
  render(<form children={<Suspense children={<Toggle {...props} render={draw} />} />} />)
  return toggle
}

test.each([
  ['is kept', {}, true],
  ['is undone if the owner refuses it', { on: false }, false],
])('a change from a timer is in the form data after an await, and %s', async (_, props, on) => {
  const reads = []
  async function onToggle() {
    for (let awaits = 0; awaits < 3; awaits++) reads.push(await entries())
  }
  setTimeout(renderToggle({ ...props, onToggle }).turnOn)
  await expectSwitch(on)
  expect(reads).toEqual(Array(3).fill(['x=on']))
})

test('a change in a transition stays off the input until it has rendered', async () => {
  const { Slow, resolve } = createSuspender()
  const { turnOn } = renderToggle({}, <Toggle.On children={<Slow />} />)
  setTimeout(() => startTransition(turnOn))
  await expectSwitch(false)
  await resolve()
  await expectSwitch(true)
})
