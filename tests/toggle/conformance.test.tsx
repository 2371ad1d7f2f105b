import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { createRef } from 'react'
import { Toggle, ToggleGroup, useOptimisticToggle } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { renderError } from '../support/react'

const withToggle = (part, { on, ...props }) => <Toggle defaultOn={on} {...props} children={part} />
const withGroup = (part, { on, onToggle, ...props }) => (
  <ToggleGroup
    multiple={part.type !== ToggleGroup.Radio}
    defaultValue={on ? ['a'] : []}
    onValueChange={onToggle}
    {...props}
  >
    {part}
    {part.type === ToggleGroup.All && <ToggleGroup.Item value="a" />}
  </ToggleGroup>
)

const PARTS = [
  ['Toggle.Button', Toggle.Button, withToggle, 'BUTTON', 'tk-button', ['onClick']],
  ['Toggle.Switch', Toggle.Switch, withToggle, 'INPUT', 'tk-switch', ['onClick', 'onChange']],
  ['Toggle.Checkbox', Toggle.Checkbox, withToggle, 'INPUT', 'tk-checkbox', ['onClick', 'onChange']],
  ['Toggle.Trigger', Toggle.Trigger, withToggle, 'BUTTON', 'tk-trigger', ['onClick']],
  ['Toggle.Panel', Toggle.Panel, withToggle, 'DIV', 'tk-panel', []],
  ['ToggleGroup.Button', ToggleGroup.Button, withGroup, 'BUTTON', 'tk-button', ['onClick']],
  ['ToggleGroup.Radio', ToggleGroup.Radio, withGroup, 'INPUT', 'tk-radio', ['onClick', 'onChange']],
  [
    'ToggleGroup.Checkbox',
    ToggleGroup.Checkbox,
    withGroup,
    'INPUT',
    'tk-checkbox',
    ['onClick', 'onChange'],
  ],
  ['ToggleGroup.All', ToggleGroup.All, withGroup, 'INPUT', 'tk-all', ['onClick', 'onChange']],
]

const flags = (element) =>
  ['on', 'off', 'disabled', 'readonly', 'pending', 'state'].filter(
    (name) => name in element.dataset,
  )

describe.each(PARTS)('%s', (name, Part, wrap, tagName, className) => {
  function setup(props = {}, rootProps = {}) {
    const view = render(wrap(<Part data-testid="part" value="a" {...props} />, rootProps))
    return { ...view, element: screen.getByTestId('part') }
  }

  test('is one element, which gets the ref, the class and native props', () => {
    const ref = createRef()
    const { element, unmount } = setup({ ref, className: 'mine', id: 'x', style: { order: 2 } })
    expect(ref.current).toBe(element)
    expect(element).toMatchObject({ tagName, id: 'x', className: `${className} mine` })
    expect(element.style.order).toBe('2')
    expect(element.parentElement.querySelectorAll('*')).toHaveLength(1)
    unmount()
    expect(ref.current).toBeNull()
  })

  test.each([
    [{}, ['off']],
    [{ on: true }, ['on']],
    [{ disabled: true }, ['off', 'disabled']],
    [{ readOnly: true }, ['off', 'readonly']],
  ])('with %j carries %j', (rootProps, expected) => {
    expect(flags(setup({}, rootProps).element)).toEqual(expected)
  })

  test('names itself when it has no parent', () => {
    expect(renderError(<Part value="a" />)).toContain(`<${name}> must be inside`)
  })
})

const interactive = PARTS.flatMap(([name, Part, wrap, , , handlers]) =>
  handlers.map((handler) => [name, handler, Part, wrap]),
)

describe.each(interactive)('%s with %s', (_, handler, Part, wrap) => {
  async function click(props, rootProps) {
    render(wrap(<Part data-testid="part" value="a" {...props} />, rootProps))
    await userEvent.click(screen.getByTestId('part'))
    return screen.getByTestId('part')
  }

  test("runs the caller's handler first", async () => {
    const log = []
    await click({ [handler]: () => log.push('caller') }, { onToggle: () => log.push('kit') })
    expect(log).toEqual(['caller', 'kit'])
  })

  test('lets it cancel the change', async () => {
    const onToggle = vi.fn()
    const element = await click({ [handler]: (event) => event.preventDefault() }, { onToggle })
    expect(onToggle).not.toHaveBeenCalled()
    expect(flags(element)).toEqual(['off'])
    expect(element.checked).toBeFalsy()
  })

  test.each([
    [{ disabled: true }, {}],
    [{ disabled: false }, { disabled: true }],
  ])('is disabled by %j in %j', async (props, rootProps) => {
    const caller = vi.fn()
    const element = await click({ ...props, [handler]: caller }, rootProps)
    expect(element).toBeDisabled()
    expect(flags(element)).toEqual(['off', 'disabled'])
    expect(caller).not.toHaveBeenCalled()
  })
})

test('every part shows a pending save, and stays enabled', async () => {
  function Saving() {
    const toggle = useOptimisticToggle({ save: () => new Promise(() => {}) })
    const parts = PARTS.filter(([, , wrap]) => wrap === withToggle)
    return (
      <Toggle.Provider value={toggle}>
        {parts.map(([name, Part]) => (
          <Part key={name} data-testid="part" />
        ))}
      </Toggle.Provider>
    )
  }
  render(<Saving />)
  const parts = screen.getAllByTestId('part')
  await userEvent.click(parts[0])
  expect(parts[0]).toHaveFocus()
  for (const part of parts) {
    expect(flags(part)).toEqual(['on', 'pending'])
    expect(part).toHaveAttribute('aria-busy', 'true')
    expect(part).toBeEnabled()
  }
})
