// The form behaviour of `Switch` and `Checkbox`, whose value lives in the input or in a `checked`
// prop. It covers what React leaves out: `offValue`, a controlled value during a form reset, and a
// click before hydration.
import { useCallback, useInsertionEffect, useReducer, useRef, type Ref } from 'react'
import { checkIsNoGroupItem } from '../core/warnings.js'
import { setRef } from '../dom/set-ref.js'
import { getOffValues, overrideEntries } from '../form/entries.js'
import { afterHydration, replayClick } from '../form/replay-change.js'
import { makeReactSeeClick, watchNextClick } from './watch-clicks.js'

interface StandaloneProps {
  checked: boolean | undefined
  offValue: string | undefined
  hasListener: boolean
  /** Called after each commit. If it is taken away, it is called once more, to clean up. */
  onCommit: ((input: HTMLInputElement) => void) | undefined
}

interface State {
  props: StandaloneProps
  initialOn: boolean
  input?: HTMLInputElement
}

function syncInput(input: HTMLInputElement, state: State, onCommit = state.props.onCommit) {
  const { checked, offValue } = state.props
  // A form reset copies `defaultChecked` to `checked`, so this lets a controlled value survive it.
  if (checked != null) input.defaultChecked = checked
  if (offValue !== undefined)
    overrideEntries(input, () => getOffValues(input, state.props.offValue))
  makeReactSeeClick(input)
  onCommit?.(input)
}

function replayChange(input: HTMLInputElement, on: boolean, { hasListener }: StandaloneProps) {
  // With no change listener, keep the value and fire no event, as a plain checkbox does on Back.
  input.checked = hasListener ? !on : on
  if (hasListener) replayClick(input)
}

/** Returns the ref for the checkbox. */
export function useStandaloneRef(
  props: StandaloneProps,
  defaultChecked: boolean | undefined,
  forwardedRef: Ref<HTMLInputElement>,
): Ref<HTMLInputElement> {
  const stateRef = useRef<State>({ props, initialOn: !!(props.checked ?? defaultChecked) })
  const [, forceUpdate] = useReducer(() => ({}), {})

  // An input in a hidden <Activity> is still submitted, and only insertion effects run there.
  useInsertionEffect(() => {
    const state = stateRef.current
    const onCommit = props.onCommit ?? state.props.onCommit
    state.props = props
    if (state.input) syncInput(state.input, state, onCommit)
  })

  return useCallback(
    (input: HTMLInputElement | null) => {
      const state = stateRef.current
      if (input && input !== state.input) {
        // A label that comes or goes replaces the input. The new one starts with the old value.
        if (state.input) {
          state.initialOn = state.props.checked ?? state.input.checked
          input.checked = state.initialOn
        }
        if (process.env.NODE_ENV !== 'production') checkIsNoGroupItem(input, state.props)
        state.input = input
        watchNextClick(input)
        // The `checked` prop can also have changed it, while it was in a hidden <Activity>.
        const on = input.checked
        const wasChangedBeforeHydration = on !== state.initialOn && on !== state.props.checked
        if (wasChangedBeforeHydration) {
          afterHydration(forceUpdate, () => replayChange(input, on, state.props))
        }
        syncInput(input, state)
      }
      // This comes last, because react-hook-form writes to the input as soon as it gets it.
      return setRef(forwardedRef, input)
    },
    [forwardedRef],
  )
}
