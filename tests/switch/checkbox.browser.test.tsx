import { render, screen } from '@testing-library/react'
import { createRef } from 'react'
import { Checkbox, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { hydrate, serverRender, values } from '../support/react'

const theBox = () => screen.getByRole('checkbox')
const isMixed = () => [theBox().indeterminate, theBox().hasAttribute('data-mixed')]

test('is one checkbox with no role, which gets the ref and the class', () => {
  const ref = createRef()
  const { container } = render(<Checkbox ref={ref} className="mine" />)
  expect([...container.querySelectorAll('*')]).toEqual([ref.current])
  expect(theBox().className).toBe('tk-checkbox mine')
  expect(theBox()).not.toHaveAttribute('role')
})

test('leaves alone an indeterminate that is set through the ref, unless the prop is in use', () => {
  const ref = createRef()
  const { rerender } = render(<Checkbox ref={ref} />)
  ref.current.indeterminate = true
  rerender(<Checkbox ref={ref} name="again" />)
  expect(theBox().indeterminate).toBe(true)
  rerender(<Checkbox ref={ref} indeterminate={false} />)
  expect(theBox().indeterminate).toBe(false)
})

describe.each([
  ['uncontrolled', (on) => ({ defaultChecked: on })],
  ['controlled', (on) => ({ checked: on })],
])('indeterminate and %s', (_, propsOf) => {
  test.each([false, true])('a click on %s reports the opposite, and it stays mixed', async (on) => {
    const onToggle = vi.fn()
    const ui = (props) => <Checkbox {...propsOf(on)} onToggle={onToggle} {...props} />
    const { rerender } = render(ui({ indeterminate: true }))
    await userEvent.click(theBox())
    expect([values(onToggle), isMixed()]).toEqual([[!on], [true, true]])
    rerender(ui())
    expect(isMixed()).toEqual([false, false])
    await userEvent.click(theBox())
    expect(isMixed()).toEqual([false, false])
  })
})

describe.each([
  ['Checkbox', (props) => <Checkbox indeterminate {...props} />],
  [
    'ToggleGroup.All',
    (props) => (
      <ToggleGroup multiple defaultValue={['a']}>
        <ToggleGroup.All values={['a', 'b']} {...props} />
      </ToggleGroup>
    ),
  ],
])('a mixed %s', (_, draw) => {
  test("is marked in the server's HTML", async () => {
    const container = serverRender(draw())
    expect(isMixed()).toEqual([false, true])
    await hydrate(container, draw())
    expect(isMixed()).toEqual([true, true])
  })

  test.each([{ readOnly: true }, { onClick: (event) => event.preventDefault() }])(
    'stays mixed after a click that is refused (%#)',
    async (props) => {
      render(draw(props))
      await userEvent.click(theBox())
      expect([theBox().checked, isMixed()]).toEqual([false, [true, true]])
    },
  )
})
