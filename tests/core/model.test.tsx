import { act, fireEvent, render, renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { startTransition, Suspense, useReducer, useState } from 'react'
import { Toggle, useToggle } from 'toggle-kit'
import { expect, test } from 'vitest'
import { createSuspender } from '../support/react'

const call = fc.tuple(fc.constantFrom('toggle', 'turnOn', 'turnOff', 'set', 'reset'), fc.boolean())
const rarely = fc.constantFrom(false, false, false, true)
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ batch: fc.array(call, { minLength: 1, maxLength: 4 }) }) },
  fc.record({ ownerSets: fc.boolean() }),
  fc.record({
    props: fc.record({
      defaultOn: fc.boolean(),
      disabled: rarely,
      readOnly: rarely,
      ownerIgnores: rarely,
      refuse: fc.constantFrom(null, null, true, false),
    }),
  }),
)

function runModel(controlled, initial, steps) {
  let on = initial
  let props = { defaultOn: initial }
  const log = []
  for (const step of steps) {
    props = step.props ?? props
    if (controlled) on = step.ownerSets ?? on
    let draft = on
    for (const [name, argument] of step.batch ?? []) {
      const results = { toggle: !draft, turnOn: true, turnOff: false, set: argument }
      const next = results[name] ?? props.defaultOn
      const blocked = name !== 'reset' && (props.disabled || props.readOnly)
      if (blocked || next === props.refuse || next === draft) continue
      draft = next
      log.push(`onToggle ${next}`, next ? 'onTurnOn' : 'onTurnOff')
    }
    if (!(controlled && props.ownerIgnores)) on = draft
    log.push(`shows ${on}`)
  }
  return log
}

function runKit(controlled, initial, steps) {
  const log = []
  const { result, rerender, unmount } = renderHook(
    ({ ownerIgnores, refuse, ...props }) => {
      const [owned, setOwned] = useState(initial)
      const api = useToggle({
        ...props,
        on: controlled ? owned : undefined,
        stateReducer: (state, changes) => (changes.on === refuse ? state : changes),
        onToggle(on) {
          log.push(`onToggle ${on}`)
          if (!ownerIgnores) setOwned(on)
        },
        onTurnOn: () => log.push('onTurnOn'),
        onTurnOff: () => log.push('onTurnOff'),
      })
      return { api, setOwned }
    },
    { initialProps: { defaultOn: initial } },
  )
  const { api, setOwned } = result.current
  for (const { props, batch, ownerSets } of steps) {
    if (props) rerender(props)
    else if (batch) act(() => batch.forEach(([name, argument]) => api[name](argument)))
    else act(() => setOwned(ownerSets))
    log.push(`shows ${result.current.api.on}`)
  }
  unmount()
  return log
}

test.each([false, true])('agrees with a plain model (controlled: %s)', (controlled) => {
  const steps = fc.array(step, { maxLength: 25, size: 'max' })
  fc.assert(
    fc.property(fc.boolean(), steps, (...run) => {
      expect(runKit(controlled, ...run)).toEqual(runModel(controlled, ...run))
    }),
    { seed: 1, numRuns: 300 },
  )
})

/** A toggle and its twin in React's state, both turned off in the render in which `id` changes. */
function Twins({ expose, Slow, resets }) {
  const [id, setId] = useState('a')
  const [last, setLast] = useState(id)
  const [twin, setTwin] = useReducer((_, next) => next, true)
  const toggle = useToggle(true)
  if (resets && last !== id) {
    setLast(id)
    setTwin(false)
    toggle.turnOff()
  }
  expose({ toggle, setTwin, setId })
  return (
    <Toggle.Provider value={toggle}>
      <Toggle.Switch onClick={() => setTwin(!twin)} />
      <Toggle.Button onClick={() => setTwin(!twin)} />
      <output data-twin={twin} data-kit={toggle.on} />
      <Suspense>{id === 'slow' && <Slow />}</Suspense>
    </Toggle.Provider>
  )
}

const [on, transition] = [fc.boolean(), fc.boolean()]
const click = fc.record({ click: fc.constantFrom('input', 'button') })

// Apart, because React itself can lose an update made in render when it replays earlier ones.
test.each([
  ['resets in render', fc.record({ id: fc.constantFrom('a', 'b', 'slow'), transition }), true],
  ['changes that wait', fc.record({ on, id: fc.constantFrom('a', 'slow'), transition }), false],
])(
  "agrees with React's state through suspended and abandoned transitions: %s",
  async (_, step, resets) => {
    const steps = fc.array(fc.oneof(step, step, click, fc.record({ on })), {
      maxLength: 12,
      size: 'max',
    })
    const property = fc.asyncProperty(steps, async (script) => {
      const { Slow, resolve } = createSuspender()
      let app
      const { container, unmount } = render(
        <Twins resets={resets} Slow={Slow} expose={(it) => (app = it)} />,
      )
      const shown = container.querySelector('output').dataset
      function run({ id, on }) {
        if (id) app.setId(id)
        if (on !== undefined) [app.toggle.set, app.setTwin].forEach((set) => set(on))
      }
      for (const step of script) {
        await act(async () => {
          if (step.click) fireEvent.click(container.querySelector(step.click))
          else if (step.transition) startTransition(() => run(step))
          else run(step)
        })
        expect(shown.kit).toBe(shown.twin)
      }
      await resolve()
      expect(shown.kit).toBe(shown.twin)
      unmount()
    })
    await fc.assert(property, { seed: 1, numRuns: 200 })
  },
)
