import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { useState } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { renderError, values } from '../support/react'

const ITEMS = {
  buttons: (value) => (
    <ToggleGroup.Button key={value} value={value} aria-label={value} children="" />
  ),
  radios: (value) => <ToggleGroup.Radio key={value} value={value} aria-label={value} />,
  sections: (value) => (
    <ToggleGroup.Item key={value} value={value} children={<Toggle.Trigger aria-label={value} />} />
  ),
}

function Controlled({ defaultValue = null, onValueChange, ...props }) {
  const [value, setValue] = useState(defaultValue)
  const change = (next) => (onValueChange(next), setValue(next))
  return <ToggleGroup {...props} value={value} onValueChange={change} />
}

describe.each([
  ['uncontrolled', ToggleGroup],
  ['controlled', Controlled],
])('%s', (_, Group) => {
  test.each([
    ['buttons', {}, ['a', 'b', null]],
    ['buttons', { defaultValue: 'a', keepOne: true }, ['b']],
    ['radios', { defaultValue: 'a' }, ['b']],
    ['sections', { defaultValue: 'a' }, [null, 'b', null]],
  ])('%s with %j report %j', async (kind, props, reports) => {
    const onValueChange = vi.fn()
    render(
      <form>
        <Group single name="n" {...props} onValueChange={onValueChange}>
          {[...'ab'].map(ITEMS[kind])}
        </Group>
      </form>,
    )
    for (const name of 'abb') await userEvent.click(screen.getByLabelText(name))
    expect(values(onValueChange)).toEqual(reports)
    expect(new FormData(document.forms[0]).get('n')).toBe(reports.at(-1))
    expect(screen.getByRole('group')).not.toHaveAttribute('single')
  })
})

test.each([
  [{ single: true, multiple: true }, 'Remove one of them'],
  [{ single: true, defaultValue: ['a'] }, "Write 'bold', not ['bold']"],
  [{ defaultValue: 'a' }, 'add `single`'],
])('%j gets an error', (props, message) => {
  expect(renderError(<ToggleGroup {...props} />)).toContain(message)
})

test.each([
  ['value', { single: true, value: 4 }],
  ['defaultValue', { single: true, defaultValue: 4 }],
  ['an item', { children: <ToggleGroup.Radio value={4} /> }],
  ['All', { multiple: true, children: <ToggleGroup.All values={[4]} /> }],
])('a number in %s gets an error that suggests a string', (_, props) => {
  const message = renderError(<ToggleGroup {...props} />)
  expect(message).toContain('String(4)')
  expect(message).not.toContain("['bold']")
})

describe.each(Object.keys(ITEMS))('when `value` goes back to undefined, %s', (kind) => {
  test.each([undefined, 'a'])('return to a default of %s, with no callback', async (initial) => {
    const onValueChange = vi.fn()
    function Form() {
      const [size, setSize] = useState()
      const change = (next) => (onValueChange(next), setSize(next))
      return (
        <form>
          <ToggleGroup single name="n" value={size} defaultValue={initial} onValueChange={change}>
            {[...'ab'].map(ITEMS[kind])}
          </ToggleGroup>
          <i onClick={() => setSize(undefined)}>Clear</i>
        </form>
      )
    }
    render(<Form />)
    for (let round = 0; round < 2; round++) {
      await userEvent.click(screen.getByLabelText('b'))
      await userEvent.click(screen.getByText('Clear'))
      expect(screen.getByLabelText('b').matches('[data-on], :checked')).toBe(false)
      expect(new FormData(document.forms[0]).get('n')).toBe(initial ?? null)
    }
    expect(values(onValueChange)).toEqual(['b', 'b'])
  })
})
