import { render } from '@testing-library/react'
import { useEffect } from 'react'
import { createPortal } from 'react-dom'
import { Switch, Toggle } from 'toggle-kit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { takeLogs } from '../support/console.js'
import { entries, settle, theSwitch } from '../support/browser'

const Part = ({ defaultChecked, ...props }) => (
  <Toggle defaultOn={defaultChecked} children={<Toggle.Switch {...props} />} />
)

test('onToggle has one argument, and follows onChange', async () => {
  const log = []
  render(<Switch onChange={() => log.push('change')} onToggle={(...all) => log.push(all)} />)
  await userEvent.click(theSwitch())
  expect(log).toEqual(['change', [true]])
})

test.each([{ checked: true }, { defaultChecked: true }])('read-only with %j', async (props) => {
  const [callback, seen] = [vi.fn(), new Set()]
  render(
    <form onChange={() => seen.add(entries().join())}>
      <Switch name="x" readOnly onChange={callback} onToggle={callback} {...props} />
    </form>,
  )
  await userEvent.click(theSwitch())
  await userEvent.keyboard(' ')
  expect(theSwitch()).toBeChecked()
  expect(theSwitch()).toHaveAttribute('aria-readonly', 'true')
  expect(theSwitch()).toHaveAccessibleDescription('Read-only')
  expect([...seen]).toEqual(['x=on'])
  expect(callback).not.toHaveBeenCalled()
})

describe.each([
  ['Switch', Switch],
  ['Toggle.Switch', Part],
])('offValue on %s', (_, Subject) => {
  const gift = (on) => <Subject name="gift[]" value="1" offValue="0" defaultChecked={on} />

  test('keeps its place among the entries', () => {
    render(
      <form>
        {gift(false)}
        <select name="pick" multiple defaultValue={['a', 'b']}>
          <option>a</option>
          <option>b</option>
        </select>
        {gift(true)}
        <input name="gift[]" defaultValue="text" />
        <input name="gift[]" defaultValue="unsent" disabled />
        <input name="gift[]" type="checkbox" />
        <button name="gift[]" value="unpressed" />
        {gift(false)}
        <input name="last" defaultValue="z" />
      </form>,
    )
    expect(entries().join(' ')).toBe('gift[]=0 pick=a pick=b gift[]=1 gift[]=text gift[]=0 last=z')
  })

  test('is sent once from a portal that is attached later', () => {
    const host = document.createElement('div')
    function Late() {
      useEffect(() => (document.body.append(host), () => host.remove()), [])
      return createPortal(<form>{gift(false)}</form>, host)
    }
    render([<Subject key="other" />, <Late key="late" />])
    expect(entries()).toEqual(['gift[]=0'])
  })
})

test('a callback that throws runs once for a click', async () => {
  const ignore = (event) => event.preventDefault()
  window.addEventListener('error', ignore)
  onTestFinished(() => window.removeEventListener('error', ignore))
  const onToggle = vi.fn(() => JSON.parse('{'))
  render(<Toggle on={false} onToggle={onToggle} children={<Toggle.Switch />} />)
  await userEvent.click(theSwitch())
  await settle()
  expect(takeLogs().filter((log) => !/JSON/.test(log))).toEqual([])
  expect(onToggle).toHaveBeenCalledOnce()
  expect(theSwitch()).not.toBeChecked()
})

test('`checked` with no callback warns, as on a checkbox', () => {
  render(<Switch checked />)
  expect(takeLogs()).toEqual([expect.stringMatching(/can never change.*`defaultChecked`/)])
})
