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
