import { render, screen } from '@testing-library/react'
import { useState } from 'react'
import { createPortal } from 'react-dom'
import { Checkbox, Field, Fieldset, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { entries, press, settle } from '../support/browser'
import { hydrate, serverRender } from '../support/react'

const Shipping = ({ group, ...props }) => (
  <form>
    <Fieldset label="Shipping" description="From Oslo" error="Choose one" {...props}>
      <ToggleGroup single name="shipping" defaultValue="post" {...group}>
        <ToggleGroup.Radio value="post">Post</ToggleGroup.Radio>
        <ToggleGroup.Radio value="van">Van</ToggleGroup.Radio>
      </ToggleGroup>
    </Fieldset>
  </form>
)

test("there is one named group, with the description and the error, in the server's HTML", async () => {
  const container = serverRender(<Shipping />)
  const group = screen.getByRole('group')
  expect(group).toHaveAccessibleName('Shipping')
  expect(group).toHaveAccessibleDescription('From Oslo Choose one')
  expect(group).toHaveAttribute('aria-invalid', 'true')
  await hydrate(container, <Shipping />)
  await press('Van')
  expect(entries()).toEqual(['shipping=van'])
})

test('a group with a role takes the legend as its name, and the error', () => {
  const { rerender } = render(<Shipping group={{ role: 'radiogroup' }} />)
  const group = screen.getByRole('radiogroup', { name: 'Shipping' })
  expect(group).toHaveAccessibleDescription('From Oslo Choose one')
  expect(group).toHaveAttribute('aria-invalid', 'true')
  rerender(<Shipping group={{ role: 'radiogroup' }} label="" description="" error="" />)
  expect(group.getAttributeNames().filter((name) => name.startsWith('aria-'))).toEqual([
    'aria-orientation',
  ])
})

test.each([['group'], ['radiogroup']])('a %s keeps a name of its own', (role) => {
  render(<Shipping group={{ 'aria-label': 'Carrier', ...(role !== 'group' && { role }) }} />)
  expect(screen.getByRole(role, { name: 'Carrier' })).toHaveClass('tk-group')
})

test("disabled is the browser's", () => {
  render(<Shipping disabled />)
  expect(screen.getByLabelText('Van')).toBeDisabled()
  expect(entries()).toEqual([])
})

test('a checkbox is described by its Field, and by the error of each Fieldset around it', () => {
  render(
    <Fieldset label="Account" description="Not repeated" error="Outer">
      <Fieldset label="Topics" error="Inner">
        <Field label="News" description="Weekly" children={<Checkbox />} />
      </Fieldset>
    </Fieldset>,
  )
  const checkbox = screen.getByRole('checkbox', { name: 'News' })
  expect(checkbox).toHaveAccessibleDescription('Weekly Inner Outer')
})

// A press on text gives focus to the nearest focusable ancestor, such as a dialog.
describe.each([
  ['in a page', undefined],
  ['in a focusable element', -1],
])('onBlur, %s,', (_, tabIndex) => {
  function renderTopics() {
    const calls = []
    function Topics() {
      const [presses, setPresses] = useState(0)
      return (
        <main tabIndex={tabIndex} onClick={() => setPresses(presses + 1)}>
          <Fieldset
            label="Topics"
            onBlur={({ currentTarget }) => calls.push([currentTarget.localName, presses])}
          >
            <Checkbox>News</Checkbox>
            <Field label="Offers" children={<Checkbox />} />
          </Fieldset>
          <input aria-label="Next" />
          <p>Outside</p>
        </main>
      )
    }
    render(<Topics />)
    screen.getByLabelText('News').focus()
    return calls
  }

  test('is called by the Tab that leaves, and not by one within', async () => {
    const calls = renderTopics()
    await userEvent.tab()
    expect(screen.getByLabelText('Offers')).toHaveFocus()
    expect(calls).toEqual([])
    await userEvent.tab()
    expect(calls).toEqual([['fieldset', 0]])
  })

  test("is not called by a click on a neighbour's text, or on its own", async () => {
    const calls = renderTopics()
    await press('Offers')
    await press('Offers')
    await settle()
    expect(calls).toEqual([])
    await press('Outside')
    await settle()
    expect(calls).toHaveLength(1)
  })

  test('is called once, as focus leaves, for a press inside that is on no control', async () => {
    const calls = renderTopics()
    await press('Topics')
    await expect.poll(() => calls).toEqual([['fieldset', 0]])
    await press('Outside')
    await settle()
    expect(calls).toHaveLength(1)
  })
})

describe('during a press on a label, onBlur waits for the click,', () => {
  async function pressLabel(getTopics) {
    const calls = []
    function Topics() {
      const [isChosen, setIsChosen] = useState(false)
      const fieldset = (
        <Fieldset onBlur={({ currentTarget }) => calls.push([currentTarget.localName, isChosen])}>
          <Checkbox>News</Checkbox>
          <Checkbox disabled={isChosen} onToggle={setIsChosen}>
            Offers
          </Checkbox>
        </Fieldset>
      )
      return getTopics(fieldset, isChosen)
    }
    render(<Topics />)
    screen.getByLabelText('News').focus()
    await press('Offers')
    await settle()
    return calls
  }

  test('and sees its change if focus then leaves', async () => {
    const calls = await pressLabel((fieldset, isChosen) => (
      <>
        {fieldset}
        {isChosen && <input autoFocus />}
      </>
    ))
    expect(calls).toEqual([['fieldset', true]])
  })

  test('and is not called if that unmounts the Fieldset', async () => {
    expect(await pressLabel((fieldset, isChosen) => !isChosen && fieldset)).toEqual([])
  })
})

test.each([
  ['a box', () => screen.getByLabelText('Terms')],
  ["a box's text", () => screen.getByText('Terms')],
])('an error from onBlur does not move %s from under a click', async (_, getTarget) => {
  const calls = []
  function Topics() {
    const [error, setError] = useState()
    function validate() {
      calls.push('blur')
      setError(<div style={{ height: 100 }}>Choose one</div>)
    }
    return (
      <>
        <Fieldset label="Topics" error={error} onBlur={validate}>
          <Checkbox>News</Checkbox>
        </Fieldset>
        <Checkbox onToggle={() => calls.push('click')}>Terms</Checkbox>
      </>
    )
  }
  render(<Topics />)
  await press('News')
  await userEvent.click(getTarget())
  expect(screen.getByText('Choose one')).toBeVisible()
  expect(screen.getByLabelText('Terms')).toBeChecked()
  expect(calls).toEqual(['blur', 'click'])
})

test('onBlur is not called as focus moves in a dialog that is portalled out of it', async () => {
  const onBlur = vi.fn()
  const dialog = (
    <div>
      <input aria-label="First" />
      <input aria-label="Second" />
    </div>
  )
  render(<Fieldset label="Topics" onBlur={onBlur} children={createPortal(dialog, document.body)} />)
  screen.getByLabelText('First').focus()
  await userEvent.tab()
  expect(screen.getByLabelText('Second')).toHaveFocus()
  expect(onBlur).not.toHaveBeenCalled()
})

test('the error of a Fieldset does not make the controls of an inner one invalid', () => {
  render(
    <Fieldset label="Account" error="Outer">
      <Checkbox>Own</Checkbox>
      <Fieldset label="Topics" children={<Checkbox>Nested</Checkbox>} />
      <Field label="Name" description={<Checkbox aria-label="Aside" />} children={<Checkbox />} />
    </Fieldset>,
  )
  const isInvalid = (name) => screen.getByLabelText(name).matches('[aria-invalid=true]')
  expect(['Own', 'Nested', 'Aside'].map(isInvalid)).toEqual([true, false, false])
})
