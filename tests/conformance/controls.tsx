// The rows of the conformance suite. To hold a new control to every guarantee, add it to CONTROLS.
import { screen } from '@testing-library/react'
import { useState } from 'react'
import { Checkbox, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { describe, expect } from 'vitest'
import { entries, forceClick } from '../support/browser'
import { renderList, renderRow } from '../support/group-elements.jsx'

const standalone = (Part) =>
  function Standalone({ on, defaultOn, onToggle, readOnly, form, control }) {
    const value = on === undefined ? { defaultChecked: defaultOn } : { checked: on }
    return <Part name="x" {...value} {...{ onToggle, readOnly, form }} {...control} />
  }

const drawInToggle = (draw) =>
  function InToggle({ form, control, ...options }) {
    return <Toggle {...options}>{draw(control, { name: 'x', form })}</Toggle>
  }

const drawInGroup = (draw, { offValues = [], ...groupProps }) =>
  function InGroup({ on, defaultOn, onToggle, readOnly, form, control }) {
    const toArray = (on) => (on ? ['on'] : offValues)
    const toValues = (on) => (groupProps.single ? (toArray(on)[0] ?? null) : toArray(on))
    return (
      <ToggleGroup
        {...{ readOnly, form, ...groupProps }}
        value={on === undefined ? undefined : toValues(on)}
        defaultValue={toValues(defaultOn)}
        onValueChange={onToggle && ((values) => onToggle([values].flat().includes('on')))}
      >
        {draw(control, { name: 'x', form })}
      </ToggleGroup>
    )
  }

const LIST = { multiple: true, name: 'x' }
const item = (part) => <ToggleGroup.Item value="on">{part}</ToggleGroup.Item>
const groupButton = (control) => <ToggleGroup.Button value="on" children="On" {...control} />

const radios = (groupProps) => ({
  offEntries: ['x=off'],
  Draw: drawInGroup(
    (control) => (
      <>
        <ToggleGroup.Radio value="off" />
        <ToggleGroup.Radio value="on" {...control} />
      </>
    ),
    { name: 'x', offValues: ['off'], ...groupProps },
  ),
})

/**
 * `Draw` draws the control, spreads `control` on it, and submits x=on while it is on. A control
 * that submits nothing itself has a named switch beside it.
 */
export const CONTROLS = {
  Switch: { Draw: standalone(Switch), isStandalone: true },
  Checkbox: { Draw: standalone(Checkbox), isStandalone: true },
  'Toggle.Checkbox': {
    Draw: drawInToggle((control, field) => <Toggle.Checkbox {...field} {...control} />),
  },
  'Toggle.Switch': {
    Draw: drawInToggle((control, field) => <Toggle.Switch {...field} {...control} />),
  },
  'Toggle.Button': {
    isButton: true,
    Draw: drawInToggle((control, field) => (
      <>
        <Toggle.Button {...control}>Button</Toggle.Button>
        <Toggle.Switch {...field} />
      </>
    )),
  },
  'ToggleGroup.Button': { isButton: true, Draw: drawInGroup(groupButton, LIST) },
  'ToggleGroup.Radio': radios({}),
  "a single group's radio": radios({ single: true }),
  "a single group's button": {
    isButton: true,
    Draw: drawInGroup(groupButton, { single: true, name: 'x' }),
  },
  'ToggleGroup.Checkbox': {
    Draw: drawInGroup((control) => <ToggleGroup.Checkbox value="on" {...control} />, LIST),
  },
  "a table row's radio": radios({ single: true, render: renderRow }),
  "a table row's button": {
    isButton: true,
    Draw: drawInGroup(groupButton, { ...LIST, render: renderRow }),
  },
  "a list's checkbox, with shiftSelect": {
    Draw: drawInGroup((control) => <ToggleGroup.Checkbox value="on" {...control} />, {
      ...LIST,
      render: renderList,
      shiftSelect: true,
    }),
  },
  "a group's switch": {
    Draw: drawInGroup((control) => item(<Toggle.Switch {...control} />), LIST),
  },
  'ToggleGroup.All': {
    Draw: drawInGroup(
      (control, field) => (
        <>
          <ToggleGroup.All {...control} />
          {item(<Toggle.Switch {...field} />)}
        </>
      ),
      { multiple: true },
    ),
  },
}

export const theControl = () => screen.getByTestId('control')

export const pressControl = () => forceClick(theControl())

export const nextTask = () => new Promise((resolve) => setTimeout(resolve))

function createRow({ Draw, offEntries = [], ...traits }, isControlled) {
  /** With `ignoresChanges`, the owner of a controlled value never takes the new one. */
  function Control({ defaultOn = false, onToggle, ignoresChanges, control, ...props }) {
    const [on, setOn] = useState(defaultOn)
    function handleToggle(next) {
      onToggle?.(next)
      if (isControlled && !ignoresChanges) setOn(next)
    }
    return (
      <Draw
        {...props}
        {...(isControlled ? { on } : { defaultOn })}
        onToggle={onToggle || isControlled ? handleToggle : undefined}
        control={{ 'data-testid': 'control', ...control }}
      />
    )
  }

  const entriesFor = (on) => (on ? ['x=on'] : offEntries)

  /** The screen, the rendered value and the form data all show `on`. */
  async function expectAgreement(on, form) {
    function read() {
      const control = theControl()
      const shown = control.matches(':checked, [aria-pressed=true]')
      const rendered = traits.isStandalone ? shown : control.hasAttribute('data-on')
      const neighbour = document.querySelector('[type=radio][value=off]')
      const neighbourIsOn = neighbour && [neighbour.checked, neighbour.hasAttribute('data-on')]
      return { shown, rendered, neighbourIsOn, entries: entries(form) }
    }
    // Waits first, so that a wrong change which comes late is seen as well.
    await nextTask()
    const neighbourIsOn = offEntries.length > 0 ? [!on, !on] : null
    await expect
      .poll(read, { interval: 5 })
      .toEqual({ shown: on, rendered: on, neighbourIsOn, entries: entriesFor(on) })
  }

  return { ...traits, isControlled, Control, entriesFor, expectAgreement }
}

/** Runs `defineTests` for every control, controlled and uncontrolled. */
export function describeControls(defineTests) {
  describe.each(Object.entries(CONTROLS))('%s', (_, control) => {
    describe('uncontrolled', () => defineTests(createRow(control, false)))
    describe('controlled', () => defineTests(createRow(control, true)))
  })
}
