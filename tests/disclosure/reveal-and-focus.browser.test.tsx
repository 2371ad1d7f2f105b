import { render, screen } from '@testing-library/react'
import { flushSync } from 'react-dom'
import { useForm } from 'react-hook-form'
import { Toggle, useToggle } from 'toggle-kit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ACCORDIONS } from '../support/accordions'
import { values } from '../support/react'
import { addCss, press, settle } from '../support/browser'

const expanded = () =>
  screen.queryAllByRole('button', { expanded: true }).map((it) => it.textContent)
const top = (element) => element.getBoundingClientRect().top
const atRest = () => expect.poll(() => document.querySelector('[data-tk-slide]')).toBeNull()
const block = (height) => <div style={{ height }} />

test('the keyboard and a screen reader meet nothing of a closed panel', async () => {
  render(
    <Toggle>
      <Toggle.Trigger>More</Toggle.Trigger>
      <Toggle.Panel tabIndex={0} role="region" aria-label="Details" />
      <button>After</button>
    </Toggle>,
  )
  screen.getByText('More').focus()
  await userEvent.tab()
  expect(screen.getByText('After')).toHaveFocus()
  expect(document.querySelector('.tk-panel')).toHaveAttribute('aria-hidden', 'true')
  await press('More')
  await userEvent.tab()
  expect(screen.getByRole('region')).toHaveFocus()
})

test("the app's own inline styles come back, with the changes made meanwhile", async () => {
  const ui = (on, style) => <Toggle on={on} readOnly children={<Toggle.Panel style={style} />} />
  const { container, rerender } = render(ui(false, { paddingTop: 5, color: 'red' }))
  rerender(ui(false, { paddingTop: 5, display: 'grid' }))
  expect(container.firstChild.checkVisibility()).toBe(false)
  rerender(ui(true, { paddingTop: 5, display: 'grid', order: 1 }))
  await atRest()
  expect(container.firstChild.style.cssText).toBe('padding-top: 5px; display: grid; order: 1;')
})

test('a focused panel that closes gives focus to the trigger', async () => {
  const draw = ({ turnOff }) => (
    <>
      <Toggle.Trigger>More</Toggle.Trigger>
      <Toggle.Panel tabIndex={-1} onKeyDown={turnOff} children="Text" />
    </>
  )
  render(<Toggle defaultOn render={draw} />)
  await press('Text')
  await userEvent.keyboard('{Escape}')
  expect(screen.getByText('More')).toHaveFocus()
})

test.each(['above', 'below'])(
  'focus goes to a trigger that appears %s the panel',
  async (place) => {
    const edit = <Toggle.Off children={<Toggle.Trigger>Edit</Toggle.Trigger>} />
    render(
      <Toggle>
        {place === 'above' && edit}
        <Toggle.Panel children={<Toggle.Trigger>Done</Toggle.Trigger>} />
        {place === 'below' && edit}
      </Toggle>,
    )
    await press('Edit')
    await atRest()
    await press('Done')
    expect(screen.getByText('Edit')).toHaveFocus()
  },
)

test.each([
  ['stays where the user has since clicked', ['Delete', 'Elsewhere'], 'BODY'],
  ['goes to the trigger if they have not', ['Delete'], 'BUTTON'],
])('after a focused row is deleted, focus %s', async (_, clicks, focused) => {
  function Row() {
    const { on, turnOff } = useToggle(true)
    return on && <button onClick={turnOff}>Delete</button>
  }
  const ui = (on) => (
    <Toggle on={on} readOnly>
      <Toggle.Trigger>More</Toggle.Trigger>
      <Toggle.Panel children={<Row />} />
      <p>Elsewhere</p>
    </Toggle>
  )
  const { rerender } = render(ui(true))
  for (const text of clicks) await press(text)
  rerender(ui(false))
  await settle()
  expect(document.activeElement.tagName).toBe(focused)
})

test.each([
  ['stays mounted', (button) => button],
  ['is unmounted', (button) => <Toggle.On>{button}</Toggle.On>],
])('a button that closes its panel and %s gives focus to the trigger', async (_, wrap) => {
  render(
    <Toggle defaultOn>
      <Toggle.Panel>{wrap(<Toggle.Trigger>Close</Toggle.Trigger>)}</Toggle.Panel>
      <Toggle.Trigger>More</Toggle.Trigger>
    </Toggle>,
  )
  await press('Close')
  expect(screen.getByText('More')).toHaveFocus()
})

test("react-hook-form's onInvalid can open a panel and focus its field", async () => {
  function Checkout() {
    const { register, handleSubmit, setFocus } = useForm()
    const billing = useToggle()
    const onInvalid = () => (flushSync(billing.turnOn), setFocus('postcode'))
    return (
      <form onSubmit={handleSubmit(() => {}, onInvalid)}>
        <Toggle.Provider value={billing}>
          <Toggle.Panel children={<input {...register('postcode', { required: true })} />} />
        </Toggle.Provider>
        <button>Pay</button>
      </form>
    )
  }
  render(<Checkout />)
  await press('Pay')
  await expect.poll(() => document.activeElement.name).toBe('postcode')
})

describe.each(ACCORDIONS)('%s', (_, { Root, Item }) => {
  function Sections({ sections, ...props }) {
    return (
      <Root {...props}>
        {Object.entries(sections).map(([name, content]) => (
          <Item key={name} value={name}>
            <Toggle.Trigger>{name}</Toggle.Trigger>
            <Toggle.Panel>{content}</Toggle.Panel>
          </Item>
        ))}
      </Root>
    )
  }

  const target = <p id="target">Refunds</p>

  test.each([
    ['a panel', target, ['second']],
    ['nested panels', <Sections key="inner" sections={{ inner: target }} />, ['second', 'inner']],
  ])(
    'a link opens %s below an open one, and its target ends at the top',
    async (_, second, open) => {
      addCss('html { overflow-anchor: none }')
      onTestFinished(() => void (location.hash = ''))
      render(
        <>
          <a href="#target">Link</a>
          <Sections defaultValue={['first']} sections={{ first: block(600), second }} />
          {block(3000)}
        </>,
      )
      await press('Link')
      await expect.poll(expanded).toEqual(open)
      await atRest()
      await expect.poll(() => Math.abs(top(screen.getByText('Refunds')))).toBeLessThan(2)
    },
  )

  test.each(['150ms', '0s'])('a trigger below a long section stays in view (%s)', async (speed) => {
    addCss(`:root { --tk-speed: ${speed} }`)
    render(
      <>
        <Sections defaultValue={['long']} sections={{ long: block(1500), next: block(1500) }} />
        {block(3000)}
      </>,
    )
    screen.getByText('next').scrollIntoView({ block: 'center' })
    await press('next')
    await atRest()
    await settle()
    expect(top(screen.getByText('next'))).toBeGreaterThan(-1)
    expect(top(screen.getByText('next'))).toBeLessThan(innerHeight)
  })

  function renderForm(props) {
    const onValueChange = vi.fn()
    const sections = { valid: <input />, first: <input required />, second: <input required /> }
    render(
      <form>
        <Sections sections={sections} onValueChange={onValueChange} {...props} />
        <button>Send</button>
      </form>,
    )
    return { onValueChange, fields: document.querySelectorAll('input') }
  }

  test.each([
    ['a submit', () => press('Send')],
    ['reportValidity', () => document.forms[0].reportValidity()],
  ])('%s opens the panel of the first invalid field, which takes focus', async (_, validate) => {
    const { onValueChange, fields } = renderForm()
    await validate()
    await expect.poll(() => document.activeElement).toBe(fields[1])
    expect(values(onValueChange)).toEqual([['first']])
    await expect.poll(() => fields[2].checkVisibility()).toBe(false)
  })

  test('checkValidity opens nothing', async () => {
    const { onValueChange, fields } = renderForm()
    document.forms[0].checkValidity()
    await expect.poll(() => fields[1].checkVisibility()).toBe(false)
    expect(onValueChange).not.toHaveBeenCalled()
  })

  test('an invalid field below a long open section ends in view', async () => {
    addCss('html { overflow-anchor: none }')
    const second = (
      <>
        {block(900)}
        <input required />
      </>
    )
    render(
      <form>
        <button>Send</button>
        <Sections defaultValue={['first']} sections={{ first: block(1500), second }} />
        {block(3000)}
      </form>,
    )
    await press('Send')
    await expect.poll(expanded).toEqual(['second'])
    await settle()
    expect(document.querySelector('input')).toHaveFocus()
    expect(top(document.activeElement)).toBeGreaterThan(-1)
    expect(top(document.activeElement)).toBeLessThan(innerHeight)
  })
})
