import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createRef, forwardRef } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { takeLogs } from '../support/console.js'
import { inGroup, inToggle } from '../support/parents.jsx'
import { renderError } from '../support/react'

const Button = forwardRef(function Button(props, ref) {
  return <button {...props} ref={ref} />
})
const renderButton = (props) => <Button {...props} />

describe.each([
  ['Toggle.Button', Toggle.Button, inToggle, 'aria-pressed'],
  ['Toggle.Trigger', Toggle.Trigger, inToggle, 'aria-expanded'],
  ['ToggleGroup.Button', ToggleGroup.Button, inGroup, 'aria-pressed'],
])('render on %s', (_, Part, wrap, stateAttribute) => {
  test("gets all that the part's own button has, except the kit's class", () => {
    const ref = createRef()
    const part = (props) => wrap(<Part value="a" className="mine" children="Label" {...props} />)
    render(part())
    render(part({ ref, render: renderButton }))
    const [plain, rendered] = screen.getAllByText('Label')
    for (const { name, value } of plain.attributes) {
      expect(rendered).toHaveAttribute(name, name === 'class' ? 'mine' : value)
    }
    expect(ref.current).toBe(rendered)
  })

  test('gets the toggle, and may give the label itself', async () => {
    const onClick = vi.fn()
    const draw = (props, { on }) => <Button {...props}>{on ? 'Yes' : 'No'}</Button>
    render(wrap(<Part value="a" onClick={onClick} render={draw} />))
    await userEvent.click(screen.getByRole('button', { name: 'No' }))
    expect(screen.getByRole('button', { name: 'Yes' })).toHaveAttribute(stateAttribute, 'true')
    expect(onClick).toHaveBeenCalledOnce()
  })

  test.each([undefined, false])("disabled={%s} does not undo the app's own", (disabled) => {
    const draw = (props) => <button disabled {...props} />
    render(wrap(<Part value="a" disabled={disabled} render={draw} />))
    expect(screen.getByRole('button')).toBeDisabled()
  })

  test.each(['tab', 'option'])('role="%s" has its state in aria-selected', async (role) => {
    render(wrap(<Part value="a" role={role} children="Label" />))
    await userEvent.click(screen.getByRole(role, { selected: false }))
    expect(screen.getByRole(role, { selected: true })).not.toHaveAttribute('aria-pressed')
  })

  test('an element gets an error that shows the function form', () => {
    const message = renderError(wrap(<Part value="a" render={<Button />} />))
    expect(message).toContain('render={(props) => <Button {...props} />}')
  })
})

test('a <div> that no keyboard can press warns', async () => {
  render(inToggle(<Toggle.Trigger render={(props) => <div {...props} />} />))
  await Promise.resolve()
  expect(takeLogs()).toEqual([expect.stringMatching(/<div>.*no keyboard can press/)])
})
