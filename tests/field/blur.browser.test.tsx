// An error that `onBlur` shows must not move the page while a mouse button is down.
import { render, screen } from '@testing-library/react'
import { useState } from 'react'
import { Checkbox, Field, Fieldset, ToggleGroup } from 'toggle-kit'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { CONTROLS, theControl } from '../conformance/controls'
import { press, settle } from '../support/browser'

const control = { 'data-testid': 'control' }
const box = (props) => <Checkbox {...control} {...props} />

/** Each place where an app can put the `onBlur` that shows an error. */
const PLACES = {
  ...Object.fromEntries(
    Object.entries(CONTROLS).map(([name, { Draw: Control }]) => [
      `${name} in a Fieldset`,
      ({ onBlur, error }) => (
        <Fieldset error={error} children={<Control control={{ ...control, onBlur }} />} />
      ),
    ]),
  ),
  'the control of a Field': ({ onBlur, error }) => (
    <Field error={error} children={box({ onBlur })} />
  ),
  'the control of a Field in a Fieldset': ({ onBlur, error }) => (
    <Fieldset children={<Field error={error} children={box({ onBlur })} />} />
  ),
  'a Field': (props) => <Field {...props} children={box()} />,
  'a Fieldset': (props) => <Fieldset {...props} children={box()} />,
  'a group in a Fieldset': ({ onBlur, error }) => (
    <Fieldset error={error}>
      <ToggleGroup multiple onBlur={onBlur}>
        <ToggleGroup.Checkbox value="a" {...control} />
      </ToggleGroup>
    </Fieldset>
  ),
}

test.each(Object.entries(PLACES))('the onBlur of %s loses no click', async (_, Place) => {
  const calls = []
  function Checkout() {
    const [error, setError] = useState()
    function validate({ target }) {
      calls.push(target)
      setError(<span style={{ display: 'block', height: 100 }}>Wrong</span>)
    }
    return (
      <>
        <Place onBlur={validate} error={error} />
        <button onClick={() => calls.push('paid')}>Pay</button>
      </>
    )
  }
  render(<Checkout />)
  theControl().focus()
  await press('Pay')
  await settle()
  expect(calls).toEqual([theControl(), 'paid'])
  expect(screen.getByText('Wrong')).toBeVisible()
})

describe("the onBlur of a Field's control", () => {
  function renderTerms() {
    const calls = []
    function Terms() {
      const [reads, setReads] = useState(0)
      const read = (event) => (event.preventDefault(), setReads(reads + 1))
      const onBlur = ({ target, currentTarget }) => calls.push([target, currentTarget, reads])
      const label = (
        <>
          <span>I accept</span> <a href="#terms" tabIndex={0} onClick={read} children="the terms" />
        </>
      )
      return <Field label={label} children={box({ onBlur })} />
    }
    render(<Terms />)
    theControl().focus()
    return calls
  }

  test('is not called for a press on its own text', async () => {
    const calls = renderTerms()
    await press('I accept')
    await settle()
    expect([calls, theControl().checked]).toEqual([[], true])
  })

  test('gets the control when focus goes to a link in the label', async () => {
    const calls = renderTerms()
    await press('the terms')
    await settle()
    expect(calls).toEqual([[theControl(), theControl(), 1]])
  })

  test('is called at once for a Tab', async () => {
    const calls = renderTerms()
    await userEvent.tab()
    expect(calls).toHaveLength(1)
  })
})

describe.each(['the control of a Field', 'a Fieldset'])('the held onBlur of %s', (name) => {
  const Place = PLACES[name]

  /** Presses a button whose focus renders `nextUi` in its place. */
  async function changeAtFocus(onBlur, nextUi) {
    function Page() {
      const [hasChanged, setHasChanged] = useState(false)
      return (
        <form>
          <button type="button" onFocus={() => setHasChanged(true)} children="Next" />
          {hasChanged ? nextUi : <Place onBlur={onBlur} />}
        </form>
      )
    }
    render(<Page />)
    theControl().focus()
    await press('Next')
    await settle()
  }

  test('saves the record that was left, though the new focus has chosen another', async () => {
    const [saveFirst, saveSecond] = [vi.fn(), vi.fn()]
    await changeAtFocus(saveFirst, <Place onBlur={saveSecond} />)
    expect([saveFirst.mock.calls.length, saveSecond.mock.calls.length]).toEqual([1, 0])
  })

  test.each([
    ['closes', null],
    ['loses its onBlur', <Place />],
  ])('saves an editor that %s because focus has moved', async (_, nextUi) => {
    const forms = []
    await changeAtFocus(({ target }) => forms.push(target.form), nextUi)
    expect(forms).toEqual([document.forms[0]])
  })
})
