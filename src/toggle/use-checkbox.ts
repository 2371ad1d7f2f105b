import { useInsertionEffect, useState, type ForwardedRef, type InputHTMLAttributes } from 'react'
import type { ToggleApi } from '../core/types.js'
import { coreOf } from '../core/use-api.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useRefresh } from '../core/use-refresh.js'
import { warnOnce } from '../core/warnings.js'
import { attach, isControlled, update, type Field } from './field.js'

/**
 * Returns the props of a checkbox that follows its form. React is not given `checked`: it would
 * write to the element, and its writes could not be told from those of a form library.
 */
export function useCheckbox(
  toggle: ToggleApi,
  props: InputHTMLAttributes<HTMLInputElement>,
  ref: ForwardedRef<HTMLInputElement>,
  offValue?: string,
) {
  if (process.env.NODE_ENV !== 'production' && (props.checked ?? props.defaultChecked) != null) {
    warnOnce(
      '`checked` and `defaultChecked` are ignored on a part. ' +
        'Pass `on` or `defaultOn` to <Toggle>, or `value` or `defaultValue` to <ToggleGroup>.',
    )
  }

  const { on } = toggle
  const core = coreOf(toggle)
  const [revision, refresh] = useRefresh()
  const rendered = { core, on, offValue, refresh, revision }
  const [field] = useState<Field>(() => ({ ...rendered, initial: on, current: null }))

  // Only insertion effects run inside a hidden <Activity>, whose fields are still submitted.
  useInsertionEffect(() => update(field, rendered))
  useLayoutEffect(() => attach(field, ref), [field, ref])

  return {
    ...toggle.getInputProps(props),
    ref: field,
    checked: undefined,
    // Gives the server's HTML its state, and makes a form reset harmless to a controlled toggle.
    // Otherwise it must stop following: react-hook-form does not write to a field that has it.
    defaultChecked: revision === 0 || isControlled(core) ? on : undefined,
  }
}
