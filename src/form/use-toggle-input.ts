import { useState, type ComponentProps, type InputHTMLAttributes, type Ref } from 'react'
import type { Core } from '../core/core.js'
import type { ToggleApi } from '../core/types.js'
import { coreOf } from '../core/use-api.js'
import { useRefresh } from '../core/use-force-update.js'
import { checkNoState } from '../core/warnings.js'
import { useField } from './use-field.js'
import { isControlled, ToggleField } from './toggle-field.js'

/** Whether a change would reach the app's code, or could be refused by it. */
function isHeard(core: Core) {
  const { onToggle, onTurnOn, onTurnOff, stateReducer } = core.options
  return (
    core.source.heard ?? (isControlled(core) || onToggle || onTurnOn || onTurnOff || stateReducer)
  )
}

/**
 * Returns the props of an input that shows a toggle and follows its form. React is not given
 * `checked`: it would write to the element, and its writes could not be told from a script's.
 */
export function useInput(
  toggle: ToggleApi,
  props: InputHTMLAttributes<HTMLInputElement>,
  ref: Ref<HTMLInputElement>,
  offValue?: string,
): ComponentProps<'input'> {
  if (process.env.NODE_ENV !== 'production') checkNoState(props)

  const { on } = toggle
  const core = coreOf(toggle)
  const readOnly = props.readOnly || toggle.readOnly
  const [revision, refresh] = useRefresh()
  const rendered = { core, on, readOnly, offValue, refresh, revision }
  const [field] = useState(() => new ToggleField(rendered, on))

  const input: ComponentProps<'input'> = toggle.getInputProps<object>(props)
  const heard = isHeard(core) || props.onChange || props.onClick || readOnly || input.disabled
  input.autoComplete = props.autoComplete ?? (heard ? 'off' : undefined)
  input.ref = useField(field, rendered, ref, refresh)
  input.checked = undefined
  // Gives the server's HTML its state, and makes a form reset harmless to a controlled toggle.
  // Otherwise it must stop following: react-hook-form does not write to a field that has it.
  input.defaultChecked = revision === 0 || isControlled(core) ? on : undefined
  return input
}
