import {
  useCallback,
  useInsertionEffect,
  useRef,
  type ComponentProps,
  type ComponentPropsWithoutRef,
  type InputHTMLAttributes,
  type Ref,
} from 'react'
import type { ToggleApi } from '../core/types.js'
import { getCore, GROUP } from '../core/use-api.js'
import { useForceUpdate } from '../core/use-force-update.js'
import { checkNoCheckedProp, checkNoOnToggle } from '../core/warnings.js'
import type { LabelProps } from '../dom/label.js'
import { setRef } from '../dom/set-ref.js'
import { hasInputListener, hasOwnerListener } from './change-listener.js'
import { connectInput, hasExternalValue } from './connect-input.js'
import { updateBinding, type Binding, type ItemOwner } from './binding.js'

/** The props of an `<input>` whose state comes from a toggle. */
export interface InputPartProps
  extends
    Omit<ComponentPropsWithoutRef<'input'>, 'type' | 'checked' | 'defaultChecked' | 'children'>,
    LabelProps {
  /** Disables this input alone. @default false */
  disabled?: boolean | undefined
  /** Ignores presses on this input, and stays in the tab order and the form data. @default false */
  readOnly?: boolean | undefined
}

/** Returns the props for an `<input>` that shows a toggle and stays in step with its form. */
export function useToggleInput(
  toggle: ToggleApi & { [GROUP]?: ItemOwner },
  props: InputHTMLAttributes<HTMLInputElement>,
  forwardedRef: Ref<HTMLInputElement>,
  offValue?: string,
): ComponentProps<'input'> {
  if (process.env.NODE_ENV !== 'production') {
    checkNoCheckedProp(props)
    checkNoOnToggle(props)
  }

  const { on } = toggle
  const core = getCore(toggle)
  const group = toggle[GROUP]
  const inputProps: ComponentProps<'input'> = toggle.getInputProps<object>(props)
  const { onChange } = inputProps
  const readOnly = props.readOnly || toggle.readOnly
  const hasListener =
    hasOwnerListener(group?.props ?? core.options) ||
    hasInputListener(props) ||
    readOnly ||
    toggle.disabled
  const autoComplete = props.autoComplete ?? (hasListener ? 'off' : undefined)

  const [updateCount, forceUpdate] = useForceUpdate()
  const bindingProps = {
    core,
    group,
    on,
    name: props.name,
    readOnly,
    offValue,
    hasListener,
    autoComplete,
    forceUpdate,
    updateCount,
  }
  const bindingRef = useRef<Binding>({ props: bindingProps, initialOn: on })
  // An input in a hidden <Activity> is still submitted, and only insertion effects run there.
  useInsertionEffect(() => updateBinding(bindingRef.current, bindingProps))

  inputProps.ref = useCallback(
    (input: HTMLInputElement | null) => {
      const binding = bindingRef.current
      if (input && input !== binding.input) connectInput(binding, input)
      // This comes last, because react-hook-form writes to the input as soon as it gets it.
      const cleanup = setRef(forwardedRef, input)
      binding.hasMounted = true
      return cleanup
    },
    [forwardedRef],
  )
  inputProps.autoComplete = autoComplete
  inputProps.onChange = (event) => {
    bindingRef.current.isClickPending = false
    onChange?.(event)
  }
  // Given `checked`, React would write to the input, and its writes would look like a script's.
  inputProps.checked = undefined
  // `defaultChecked` puts the state in the server's HTML, and lets a controlled toggle survive a
  // form reset. An uncontrolled toggle drops it once the input has been clicked, set or reset,
  // because react-hook-form does not write to an input that has it.
  const isUntouched = updateCount === 0
  inputProps.defaultChecked = isUntouched || hasExternalValue(core) ? on : undefined
  return inputProps
}
