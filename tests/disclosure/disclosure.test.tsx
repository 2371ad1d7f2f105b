import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { Toggle, useToggle } from 'toggle-kit'
import { describe, expect, test } from 'vitest'
import { hydrate, serverRender } from '../support/react'

const Provided = ({ children }) => <Toggle.Provider value={useToggle()} children={children} />
const Wrapped = (props) => <Toggle.Panel {...props} />
const controlled = (trigger) => document.getElementById(trigger.getAttribute('aria-controls'))

describe.each([
  ['Toggle', Toggle],
  ['Toggle.Provider', Provided],
])('under %s', (_, Root) => {
  test.each([undefined, 'own'])("the server's HTML wires the ids (panel id: %s)", async (id) => {
    const ui = ['a', 'b'].map((name) => (
      <Root key={name}>
        <Toggle.Trigger />
        <section>
          <Toggle.Panel id={id && id + name}>{name}</Toggle.Panel>
        </section>
      </Root>
    ))
    const container = serverRender(ui)
    const texts = () => screen.getAllByRole('button').map((it) => controlled(it).textContent)
    expect(texts()).toEqual(['a', 'b'])
    await hydrate(container, ui)
    expect(texts()).toEqual(['a', 'b'])
  })
})

test('the trigger follows the id of a panel in another component', () => {
  const ui = (id) => (
    <Toggle>
      <Toggle.Trigger />
      <Wrapped id={id}>panel</Wrapped>
    </Toggle>
  )
  const { rerender } = render(ui('first'))
  for (const id of ['first', 'second', undefined]) {
    rerender(ui(id))
    expect(controlled(screen.getByRole('button'))).toBe(screen.getByText('panel'))
  }
})

test("the trigger does not take a nested toggle's panel for its own", () => {
  serverRender(
    <Toggle>
      <Toggle.Trigger />
      <Toggle children={<Toggle.Panel id="inner" />} />
      <Toggle.Panel>outer</Toggle.Panel>
    </Toggle>,
  )
  expect(controlled(screen.getByRole('button'))).toHaveTextContent('outer')
})

test('the trigger is expanded, not pressed', async () => {
  render(<Toggle children={<Toggle.Trigger />} />)
  await userEvent.click(screen.getByRole('button', { expanded: false }))
  expect(screen.getByRole('button', { expanded: true })).not.toHaveAttribute('aria-pressed')
})

test('aria-controls names the panels that exist', () => {
  const ui = (count) => (
    <Toggle>
      <Toggle.Trigger />
      {Array.from({ length: count }, (_, at) => (
        <Toggle.Panel key={at} />
      ))}
    </Toggle>
  )
  const { container, rerender } = render(ui(0))
  for (const count of [0, 2, 1, 0]) {
    rerender(ui(count))
    const ids = new Set([...container.querySelectorAll('div')].map(({ id }) => id))
    expect(ids.size).toBe(count)
    expect(screen.getByRole('button').getAttribute('aria-controls')).toBe(
      [...ids].join(' ') || null,
    )
  }
})

test('with no animations, as here, a panel is shown and hidden at once', async () => {
  render(
    <Toggle>
      <Toggle.Trigger />
      <Toggle.Panel>panel</Toggle.Panel>
    </Toggle>,
  )
  await userEvent.click(screen.getByRole('button'))
  expect(screen.getByText('panel')).toBeVisible()
  await userEvent.click(screen.getByRole('button'))
  expect(screen.getByText('panel')).not.toBeVisible()
})

test.each([true, false])(
  'unmountOnHide is right from the server on (open: %s)',
  async (defaultOn) => {
    const ui = (
      <Toggle defaultOn={defaultOn}>
        <Toggle.Trigger />
        <Toggle.Panel unmountOnHide>content</Toggle.Panel>
      </Toggle>
    )
    const container = serverRender(ui)
    const panel = controlled(screen.getByRole('button'))
    const expectOpen = (on) =>
      expect([panel.textContent, panel.getAttribute('hidden')]).toEqual(
        on ? ['content', null] : ['', ''],
      )
    expectOpen(defaultOn)
    await hydrate(container, ui)
    for (const on of [defaultOn, !defaultOn, defaultOn]) {
      expectOpen(on)
      await userEvent.click(screen.getByRole('button'))
    }
  },
)
