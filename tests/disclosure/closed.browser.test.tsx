import { render, screen } from '@testing-library/react'
import { Toggle } from 'toggle-kit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { values } from '../support/react'
import { addCss, press, settle } from '../support/browser'

function setup(props) {
  const onToggle = vi.fn()
  render(
    <Toggle onToggle={onToggle} {...props}>
      <Toggle.Trigger>More</Toggle.Trigger>
      <Toggle.Panel data-testid="panel" style={{ padding: 20, border: 'solid' }}>
        <input id="inside" />
      </Toggle.Panel>
      <button>After</button>
    </Toggle>,
  )
  return { onToggle, panel: screen.getByTestId('panel'), input: document.querySelector('input') }
}

// A link to a fragment reveals hidden content by the same steps as find-in-page.
async function find() {
  location.hash = 'inside'
  onTestFinished(() => void (location.hash = ''))
  await settle()
}

test('the closed panel keeps its state, takes no room and leaves the tab order', async () => {
  const { panel, input } = setup()
  await press('More')
  await userEvent.keyboard('{Tab}kept')
  await press('More')
  await userEvent.tab()
  expect(screen.getByText('After')).toHaveFocus()
  await expect.poll(() => panel.offsetHeight).toBe(0)
  await press('More')
  expect(input.checkVisibility()).toBe(true)
  expect(input).toHaveValue('kept')
})

test('finding something in it opens it', async () => {
  const { onToggle, panel } = setup()
  expect(panel).toHaveAttribute('hidden', 'until-found')
  await find()
  await expect.element(screen.getByText('More')).toHaveAttribute('aria-expanded', 'true')
  expect(panel).not.toHaveAttribute('hidden')
  expect(values(onToggle)).toEqual([true])
})

test.each([
  [{ on: false }, 'until-found', [true]],
  [{ disabled: true }, '', []],
])('with %j it stays closed', async (props, hidden, reported) => {
  const { onToggle, panel } = setup(props)
  await find()
  await expect.poll(() => values(onToggle)).toEqual(reported)
  await expect.element(panel).toHaveAttribute('hidden', hidden)
})

test('`hidden` holds against the stylesheet, and against an own `display`', () => {
  const { container } = render(
    <Toggle disabled>
      <Toggle.Trigger hidden />
      <Toggle.Button hidden />
      <Toggle.Switch hidden />
      <Toggle.Panel style={{ display: 'grid' }} />
    </Toggle>,
  )
  expect([...container.children].map((part) => part.checkVisibility())).toEqual(
    Array(4).fill(false),
  )
})

describe.each([
  ["Bootstrap's", '.d-flex { display: flex !important }'],
  ['a layered', '@layer utilities { .d-flex { display: flex !important } }'],
])('under %s important class, a closed panel shows nothing', (_, css) => {
  test.each([
    [{}, {}],
    [{ readOnly: true }, {}],
    [{ disabled: true }, {}],
    [{ defaultOn: true }, { hidden: true }],
    [{}, { popover: 'auto' }],
  ])('%j %j', (props, panelProps) => {
    // The revert takes the kit's own stylesheet out of the way.
    addCss(`.tk-panel { all: revert } ${css}`)
    const panel = <Toggle.Panel className="d-flex" {...panelProps} children={<input />} />
    const { container } = render(<Toggle {...props} children={panel} />)
    const input = container.querySelector('input')
    input.focus()
    expect(input).not.toHaveFocus()
    expect([container.offsetHeight, container.firstChild.getBoundingClientRect().height]).toEqual([
      0, 0,
    ])
  })
})
