// `onBlur` is called when the browser blurs, and what it shows does not move the page during a press.
import { render, screen } from '@testing-library/react'
import { startTransition, useRef, useState } from 'react'
import { Checkbox, Field, Fieldset, ToggleGroup } from 'toggle-kit'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { CONTROLS, theControl } from '../conformance/controls'
import { addCss, press, settle } from '../support/browser'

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

const tall = <span style={{ display: 'block', height: 100 }}>Wrong</span>

test.each(Object.entries(PLACES))('the onBlur of %s loses no click', async (_, Place) => {
  const calls = []
  function Checkout() {
    const [error, setError] = useState()
    function validate({ target }) {
      calls.push(target)
      setError(tall)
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

const NativeTwin = ({ onBlur }) => <input type="checkbox" {...control} onBlur={onBlur} />

describe.each([
  ['a native checkbox', NativeTwin],
  ...['the control of a Field', 'Switch in a Fieldset', 'a Field', 'a Fieldset'].map((name) => [
    name,
    PLACES[name],
  ]),
])('the onBlur of %s', (_, Place) => {
  async function leave(ui) {
    render(ui)
    theControl().focus()
    await press('Next')
    await settle()
  }

  test("comes before the form's, and before the next control's focus", async () => {
    const calls = []
    const log = (name) => () => calls.push(name)
    await leave(
      <form onBlur={log('form')}>
        <Place onBlur={log('blur')} />
        <button type="button" onFocus={log('focus')} onClick={log('click')} children="Next" />
      </form>,
    )
    expect(calls).toEqual(['blur', 'form', 'focus', 'click'])
  })

  test.each([
    ['at once', (update) => update()],
    ['in a transition', startTransition],
  ])('saves the record that was left, if the new focus chooses another %s', async (_, schedule) => {
    const saved = []
    function Records() {
      const [id, setId] = useState('A')
      return (
        <>
          <button onFocus={() => schedule(() => setId('B'))} children="Next" />
          <Place onBlur={() => saved.push(id)} />
        </>
      )
    }
    await leave(<Records />)
    expect(saved).toEqual(['A'])
  })

  test.each([
    ['closes', null],
    ['loses its onBlur', <Place />],
  ])('saves an editor that %s because focus has moved', async (_, nextUi) => {
    const forms = []
    function Page() {
      const [hasChanged, setHasChanged] = useState(false)
      return (
        <form>
          <button type="button" onFocus={() => setHasChanged(true)} children="Next" />
          {hasChanged ? nextUi : <Place onBlur={({ target }) => forms.push(target.form)} />}
        </form>
      )
    }
    await leave(<Page />)
    expect(forms).toEqual([document.forms[0]])
  })

  test('can submit a form that closes at the same blur', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault())
    function Editor() {
      const form = useRef(null)
      const [isOpen, setIsOpen] = useState(true)
      const editor = (
        <form ref={form} onSubmit={onSubmit} onBlur={() => setIsOpen(false)}>
          <Place onBlur={() => form.current.requestSubmit()} />
        </form>
      )
      return <>{[<button key="next">Next</button>, isOpen && <div key="editor">{editor}</div>]}</>
    }
    await leave(<Editor />)
    expect([onSubmit.mock.calls.length, document.forms.length]).toEqual([1, 0])
  })
})

function removeKitStylesheet() {
  const sheets = [...document.styleSheets]
  for (const sheet of sheets) sheet.disabled = true
  onTestFinished(() => sheets.forEach((sheet) => (sheet.disabled = false)))
}

const LAYOUTS = {
  'a column': () => {},
  'a row': () => addCss('main { display: flex; align-items: start }'),
  'a centred dialog': () => addCss('main { display: grid; place-content: center; height: 400px }'),
  'a scaled page': () => addCss('main { scale: 0.8 }'),
  'a page with no stylesheet': removeKitStylesheet,
  'a page that has only its own CSS for labels': () => {
    removeKitStylesheet()
    addCss('label { margin-bottom: 8px; padding: 4px }')
  },
  'a grid whose content sizes its columns': () =>
    addCss(
      'main { display: grid; grid: auto / auto auto; align-items: start } button { width: 40px }',
    ),
  'a grid whose content sizes its rows': () =>
    addCss('main { display: grid; height: 400px } button { height: 30px }'),
}

/** Each takes whether it has been left, and the handler that sets that. */
const CHANGES = {
  "a Field's error appears": (isLeft, onBlur) => (
    <Field label="Terms" error={isLeft && tall} children={box({ onBlur })} />
  ),
  "a Field's error goes": (isLeft, onBlur) => (
    <Field label="Terms" error={!isLeft && 'Not yet'} children={box({ onBlur })} />
  ),
  "a Fieldset's error goes": (isLeft, onBlur) => (
    <Fieldset error={!isLeft && tall} onBlur={onBlur} children={box()} />
  ),
  "the app's own input shows its own message": (isLeft, onBlur) => (
    <Fieldset>
      <input {...control} onBlur={onBlur} />
      {isLeft && tall}
    </Fieldset>
  ),
  "a Field's control shows its message in the Fieldset": (isLeft, onBlur) => (
    <Fieldset
      error={isLeft && tall}
      children={<Field label="Terms" children={box({ onBlur })} />}
    />
  ),
}

/** Returns how far the button had moved when the press was released, once for each click. */
async function pressWhile(change, getButton = (button) => button) {
  const distances = []
  let start
  const place = ({ currentTarget }) => currentTarget.getBoundingClientRect()
  function Page() {
    const [isLeft, setIsLeft] = useState(false)
    const button = (
      <button
        onPointerDown={(event) => (start = place(event))}
        onPointerUp={(event) => (start = [place(event).x - start.x, place(event).y - start.y])}
        onClick={() => distances.push(Math.round(Math.hypot(...start)))}
        children="Pay"
      />
    )
    return (
      <main>
        {change(isLeft, () => setIsLeft(true), button)}
        {getButton(button)}
      </main>
    )
  }
  render(<Page />)
  theControl().focus()
  await press('Pay')
  await settle()
  return distances
}

describe.each(Object.entries(LAYOUTS))('in %s, nothing moves under a press', (_, setUp) => {
  test.each(Object.entries(CHANGES))('as %s', async (_, change) => {
    setUp()
    expect(await pressWhile(change)).toEqual([0])
    for (const element of document.querySelectorAll('.tk-field, .tk-fieldset')) {
      expect([element.getAttribute('style'), element.getAnimations()]).toEqual([null, []])
    }
  })
})

test('a press in a centred Fieldset lands, though it shows the error of another control', async () => {
  LAYOUTS['a centred dialog']()
  const fieldset = (isLeft, onBlur, button) => (
    <Fieldset error={isLeft && tall}>
      {box({ onBlur })}
      {button}
    </Fieldset>
  )
  expect(await pressWhile(fieldset, () => null)).toEqual([0])
})

test('a press in a centred Fieldset lands, though it and a Field in it both show an error', async () => {
  LAYOUTS['a centred dialog']()
  const fieldset = (isLeft, onBlur, button) => (
    <Fieldset error={isLeft && tall}>
      <Field label="Terms" error={isLeft && 'No'} children={box({ onBlur })} />
      <div>{button}</div>
    </Fieldset>
  )
  expect(await pressWhile(fieldset, () => null)).toEqual([0])
})

test.each([
  ['grows', {}],
  ['keeps its size', { height: 300 }],
])("a press in a Fieldset that %s lands, below the app's own message", async (_, style) => {
  const fieldset = (isLeft, onBlur, button) => (
    <Fieldset style={style}>
      <div>{box({ onBlur })}</div>
      {isLeft && tall}
      {button}
    </Fieldset>
  )
  expect(await pressWhile(fieldset, () => null)).toEqual([0])
  expect(screen.getByText('Wrong').getAnimations()).toEqual([])
})

test.each([
  ['the page', {}, { aspectRatio: 0.2 }],
  ['a row in it', { overflowX: 'auto' }, { flex: '0 0 60%' }],
])('a press loses no scroll position of %s, whose tiles follow its width', async (_, row, tile) => {
  const tiles = () => (
    <Fieldset>
      <div style={{ display: 'flex', ...row }}>
        <div style={{ flex: 1, ...tile }} />
        <div
          style={{ flex: 1, alignSelf: 'end', textAlign: 'end', ...tile, aspectRatio: 'auto' }}
          children={box()}
        />
      </div>
    </Fieldset>
  )
  const read = () => [scrollY, screen.getByRole('group').firstChild.scrollLeft]
  const before = vi.fn(read)
  addEventListener('pointerdown', before, { once: true })
  expect(await pressWhile(tiles)).toEqual([0])
  expect(Math.max(...read())).toBeGreaterThan(0)
  expect(before).toHaveReturnedWith(read())
})

test.each([
  ['nothing changes', false],
  ['its error appears', 'You must accept the terms before you go on.'],
])('the columns of a table stay still under a press, as a row is left and %s', async (_, error) => {
  const table = (isLeft, onBlur, button) => (
    <table style={{ width: '100%' }}>
      <tbody>
        <tr>
          <td>
            <Field
              className="tk-row"
              label="Terms"
              error={isLeft && error}
              children={box({ onBlur })}
            />
          </td>
          <td>{button}</td>
        </tr>
      </tbody>
    </table>
  )
  expect(await pressWhile(table, () => null)).toEqual([0])
})

test('a Fieldset whose size does not change is given no style', async () => {
  const onPointerUp = vi.fn(() => screen.getByRole('group').getAnimations())
  render(
    <>
      <Fieldset children={box()} />
      <button onPointerUp={onPointerUp} children="Pay" />
    </>,
  )
  theControl().focus()
  await press('Pay')
  expect(onPointerUp).toHaveReturnedWith([])
})

test('a press lands on a menu that hangs out of its Fieldset', async () => {
  const fieldset = (isLeft, onBlur, button) => (
    <Fieldset error={isLeft && 'Wrong'} style={{ position: 'relative' }}>
      {box({ onBlur })}
      <div style={{ position: 'absolute', top: 100 }}>{button}</div>
    </Fieldset>
  )
  expect(await pressWhile(fieldset, () => null)).toEqual([0])
})

test('a press lands after an inline Field that wraps', async () => {
  removeKitStylesheet()
  addCss('main { width: 300px; font: 16px/40px monospace }')
  const field = () => <Field label={'word '.repeat(7)} children={box()} />
  expect(await pressWhile(field)).toEqual([0])
})

test('a Fieldset that scrolls keeps its place and its scrollbar', async () => {
  const seen = []
  const read = () => {
    const { scrollTop, clientWidth } = screen.getByRole('group')
    seen.push([scrollTop, clientWidth])
  }
  function Scrolling() {
    const [isLeft, setIsLeft] = useState(false)
    return (
      <Fieldset
        onBlur={() => setIsLeft(true)}
        style={{ height: 50, overflow: 'auto', width: 'fit-content' }}
      >
        {tall}
        {box()}
        <p>{isLeft ? 'It is a bit of a long one' : 'Hint'}</p>
      </Fieldset>
    )
  }
  render(
    <>
      <Scrolling />
      <button onPointerDown={read} onPointerUp={read} children="Pay" />
    </>,
  )
  theControl().focus()
  await press('Pay')
  expect(seen[0][0]).toBeGreaterThan(0)
  expect(seen[1]).toEqual(seen[0])
})

test.each([['flex'], ['inline']])(
  "the app's own style stays on a Field that is %s, and so does a change to it",
  async (display) => {
    const field = (isLeft, onBlur) => (
      <Field label="Terms" style={{ display, opacity: isLeft ? 0.5 : 1 }}>
        {box({ onBlur })}
      </Field>
    )
    await pressWhile(field)
    expect(theControl().parentElement.style.cssText).toBe(`display: ${display}; opacity: 0.5;`)
  },
)

describe("the onBlur of a Field's control", () => {
  function renderTerms(rowProps) {
    const calls = []
    function Terms() {
      const [reads, setReads] = useState(0)
      const read = (event) => (event.preventDefault(), setReads(reads + 1))
      const onBlur = ({ target, currentTarget }) => calls.push([target, currentTarget, reads])
      const label = (
        <>
          <span>I accept</span> <a href="#terms" tabIndex={0} onClick={read} children="the terms" />
          <input aria-label="Initials" />
        </>
      )
      return <div {...rowProps} children={<Field label={label} children={box({ onBlur })} />} />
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

  test('gets the control when focus goes to a link in the label, before its click', async () => {
    const calls = renderTerms()
    await press('the terms')
    await settle()
    expect(calls).toEqual([[theControl(), theControl(), 0]])
  })

  test('is called when focus goes to another control in the label', async () => {
    const calls = renderTerms()
    await userEvent.click(screen.getByRole('textbox'))
    expect([calls.length, document.activeElement]).toEqual([1, screen.getByRole('textbox')])
  })

  test('is called at once for a Tab', async () => {
    const calls = renderTerms()
    await userEvent.tab()
    expect(calls).toHaveLength(1)
  })

  test.each([
    ['can start the drag of its row', { draggable: true }, () => {}],
    ['can select it, while the control has no focus', {}, () => theControl().blur()],
  ])('a press on the text %s', async (_, rowProps, prepare) => {
    const onMouseDown = vi.fn()
    renderTerms({ ...rowProps, onMouseDown: (event) => onMouseDown(event.defaultPrevented) })
    prepare()
    await press('I accept')
    expect([onMouseDown.mock.calls, theControl().checked]).toEqual([[[false]], true])
  })
})
