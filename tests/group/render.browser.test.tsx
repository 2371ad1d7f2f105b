// The shared tests and the simulation also run groups that have `render`.
import { render, screen } from '@testing-library/react'
import { createRef } from 'react'
import { Field, Fieldset, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { entries, press } from '../support/browser'
import { takeLogs } from '../support/console.js'
import { walk } from '../support/keys'
import { hydrate, renderError, serverRender } from '../support/react'

const inTable = (rows) => <table children={<tbody children={rows} />} />

/** Each element, with its role, what goes around it, and what goes around each of its items. */
const ELEMENTS = [
  ['tr', 'row', inTable, (item) => <td children={item} />],
  [
    'tbody',
    'rowgroup',
    (body) => <table children={body} />,
    (item) => <tr children={<td children={item} />} />,
  ],
  ['ul', 'list', (list) => list, (item) => <li children={item} />],
]

describe.each(ELEMENTS)('a group that is a <%s>', (Tag, role, around, cell) => {
  const Example = ({ Part, groupRef, ...props }) => (
    <form onSubmit={(event) => event.preventDefault()}>
      {around(
        <ToggleGroup
          multiple
          name="x"
          ref={groupRef}
          {...props}
          render={(group) => <Tag {...group} />}
        >
          {cell(<Part value="a">a</Part>)}
          {cell(<Part value="b">b</Part>)}
        </ToggleGroup>,
      )}
      <button type="reset">Reset</button>
    </form>
  )
  const { Button, Checkbox } = ToggleGroup

  test('keeps its role, gets no class, and takes the ref and the other props', () => {
    const ref = createRef()
    const ui = (props) => (
      <Fieldset children={<Example Part={Button} groupRef={ref} {...props} />} />
    )
    const { rerender } = render(ui())
    const element = screen.getByRole(role)
    expect([element.getAttribute('role'), element.getAttribute('class')]).toEqual([null, null])
    expect(ref.current).toBe(element)
    rerender(ui({ role: 'toolbar', className: 'own' }))
    expect(screen.getByRole('toolbar')).toHaveAttribute('class', 'own')
  })

  test.each([
    ['checkboxes', Checkbox, ['x=b']],
    ['buttons', Button, []],
  ])(
    "with %s has no hidden input in the server's HTML, and submits once hydrated",
    async (_, Part, early) => {
      const ui = <Example Part={Part} defaultValue={['b']} />
      const container = serverRender(ui)
      expect([container.querySelector('[type=hidden]'), entries()]).toEqual([null, early])
      await hydrate(container, ui)
      expect(entries()).toEqual(['x=b'])
      await press('a')
      expect(entries().sort()).toEqual(['x=a', 'x=b'])
      await press('Reset')
      await expect.poll(entries).toEqual(['x=b'])
    },
  )

  test('has focus() and the arrow keys', async () => {
    render(<Example Part={Button} />)
    screen.getByRole(role).focus()
    expect(await walk('ArrowRight ArrowRight Tab')).toBe('b a Reset')
  })

  test('can be required', async () => {
    render(<Example Part={Checkbox} required />)
    expect(document.forms[0].checkValidity()).toBe(false)
    await press('b')
    expect(document.forms[0].checkValidity()).toBe(true)
  })
})

test('a group follows `render` to another element', async () => {
  const ui = (Tag) => (
    <form>
      <ToggleGroup multiple name="x" render={(props) => <Tag {...props} />}>
        <ToggleGroup.Button value="a">a</ToggleGroup.Button>
        <ToggleGroup.Button value="b">b</ToggleGroup.Button>
      </ToggleGroup>
    </form>
  )
  const { rerender } = render(ui('div'))
  await press('a')
  rerender(ui('section'))
  expect(entries()).toEqual(['x=a'])
  document.querySelector('section').focus()
  expect(await walk('ArrowRight')).toBe('b')
  document.forms[0].reset()
  await expect.poll(entries).toEqual([])
})

test('a part that `render` adds belongs to the group', async () => {
  const withAll = ({ children, ...props }) => (
    <div {...props}>
      <ToggleGroup.All>All</ToggleGroup.All>
      {children}
    </div>
  )
  render(
    <ToggleGroup
      multiple
      render={withAll}
      children={<ToggleGroup.Checkbox value="a" children="a" />}
    />,
  )
  await press('All')
  expect(screen.getByLabelText('a')).toBeChecked()
})

test.each([
  ['alone', (group) => group],
  ['in a Fieldset', (group) => <Fieldset children={group} />],
])('a group %s erases no prop that its element was given before the spread', async (_, wrap) => {
  const onChange = vi.fn()
  const renderRow = (props) => <div role="row" aria-required onChange={onChange} {...props} />
  const radio = <ToggleGroup.Radio value="a" children="a" />
  render(wrap(<ToggleGroup single render={renderRow} children={radio} />))
  await press('a')
  expect(screen.getByRole('row')).toHaveAttribute('aria-required', 'true')
  expect(onChange).toHaveBeenCalledOnce()
})

test.each([
  ['a button in a Field', (own) => <Field children={<Toggle.Button render={own} />} />],
  ['a trigger with no panel', (own) => <Toggle.Trigger render={own} />],
])('nor does %s', (_, getPart) => {
  const names = ['aria-labelledby', 'aria-describedby', 'aria-invalid', 'aria-controls']
  const ownProps = Object.fromEntries(names.map((name) => [name, 'true']))
  render(
    <Toggle
      children={getPart((props) => (
        <button {...ownProps} {...props} />
      ))}
    />,
  )
  expect(screen.getByRole('button').getAttributeNames()).toEqual(expect.arrayContaining(names))
})

test('a row with radios warns of a checkbox, which would replace its answer', () => {
  render(
    <ToggleGroup single>
      <ToggleGroup.Checkbox value="row" />
      <ToggleGroup.Radio value="yes" />
    </ToggleGroup>,
  )
  expect(takeLogs()).toEqual([expect.stringContaining('both radios and checkboxes')])
})

test('misuse of `render` gets a message that says what to write', () => {
  expect(renderError(<ToggleGroup render={<ul />} />)).toContain(
    'render={(props) => <tr {...props} />}',
  )
  const withoutRef = ({ children }) => <div>{children}</div>
  render(<ToggleGroup render={withoutRef} children={<ToggleGroup.Button value="a" />} />)
  expect(takeLogs()).toEqual([expect.stringContaining('Spread all of `props`')])
})

describe('the look of a group with `render`', () => {
  /** The styles of a label and its radio, in a plain group and then in a <ul>. */
  function readStyles(props, listClassName) {
    const radio = <ToggleGroup.Radio value="a">A</ToggleGroup.Radio>
    const asList = (group) => <ul {...group} className={listClassName} />
    render(
      <>
        <ToggleGroup single defaultValue="a" {...props} children={<div>{radio}</div>} />
        <ToggleGroup
          single
          defaultValue="a"
          {...props}
          render={asList}
          children={<li>{radio}</li>}
        />
      </>,
    )
    return screen.getAllByRole('radio').map((input) => ({
      ring: getComputedStyle(input).outlineStyle,
      fill: getComputedStyle(input.parentElement).backgroundColor,
    }))
  }

  test('shows that it is invalid', () => {
    expect(readStyles({ 'aria-invalid': true }).map(({ ring }) => ring)).toEqual([
      'dashed',
      'dashed',
    ])
  })

  test('is that of cards, with their class and `tk-group`', () => {
    const [plain, list] = readStyles({ className: 'tk-cards' }, 'tk-group tk-cards')
    expect(list).toEqual(plain)
  })
})
