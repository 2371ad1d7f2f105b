'use client'

import { clsx } from 'clsx'
import {
  forwardRef,
  useId,
  useInsertionEffect,
  useMemo,
  useState,
  type ReactElement,
  type RefAttributes,
} from 'react'
import { useValue } from '../core/use-value.js'
import { useElement } from '../dom/use-merged-ref.js'
import { checkValues, warnOfMisuse } from './checks.js'
import { GroupContext } from './context.js'
import { createGroupCore } from './group-core.js'
import type { Values } from './selection.js'
import type { ToggleGroupProps } from './types.js'
import { Upkeep } from './initial-entries.js'

const NONE: Values = []

/** The roles that may have `aria-orientation`. A plain group may not. */
const ORIENTED = /toolbar|radiogroup|menu|listbox|tablist/

/** Keeps the values of the items inside it. Renders one `<div role="group">`. */
export const ToggleGroupRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, ToggleGroupProps>(
  function ToggleGroupRoot(props, ref) {
    const {
      value,
      defaultValue: givenDefault,
      onValueChange,
      multiple = false,
      keepOne = false,
      disabled = false,
      readOnly = false,
      orientation = 'horizontal',
      name,
      form,
      children,
      ...rest
    } = props
    checkValues(props)

    const defaultValue = givenDefault ?? NONE
    const [shown, cell] = useValue(value === null ? NONE : value, defaultValue)
    const controlled = value !== undefined
    const formProps = { name, form, disabled }
    const rules = { multiple, keepOne }
    const settings = {
      shown,
      cell,
      controlled,
      defaultValue,
      onValueChange,
      ...rules,
      ...formProps,
    }
    const [core] = useState(() => createGroupCore(settings))
    const [firstValue] = useState(value)
    useInsertionEffect(() => {
      if (process.env.NODE_ENV !== 'production') warnOfMisuse(props, firstValue)
      core.configure(settings)
    })

    // Radios need a name to work together. With one of ours, they join a form that does not exist.
    const id = useId()
    const [radioName, radioForm] = name ? [name, form] : [id, id]
    const heard = controlled || !!onValueChange
    const on = useMemo(() => new Set(shown), [shown])
    const scope = useMemo(() => {
      const flags = { multiple, keepOne, disabled, readOnly, heard }
      return { core, on, onByDefault: new Set(defaultValue), radioName, radioForm, ...flags }
    }, [core, on, defaultValue, multiple, keepOne, disabled, readOnly, heard, radioName, radioForm])

    const element = useElement(ref)
    return (
      <div
        role="group"
        aria-orientation={ORIENTED.test(rest.role ?? '') ? orientation : undefined}
        aria-readonly={(rest.role === 'radiogroup' && readOnly) || undefined}
        data-orientation={orientation}
        data-disabled={disabled ? '' : undefined}
        data-readonly={readOnly ? '' : undefined}
        {...rest}
        // A form library's `onChange`, given as both, wants the values and no input's event.
        onChange={rest.onChange === (onValueChange as unknown) ? undefined : rest.onChange}
        onFocus={(event) => {
          rest.onFocus?.(event)
          core.roving.followFocus(event)
        }}
        onKeyDown={(event) => {
          rest.onKeyDown?.(event)
          if (!event.defaultPrevented) core.roving.moveFocus(event, orientation)
        }}
        ref={element}
        className={clsx('tk-group', rest.className)}
      >
        <GroupContext.Provider value={scope}>{children}</GroupContext.Provider>
        <Upkeep core={core} element={element} on={on} {...formProps} />
      </div>
    )
  },
) as <Value extends string = string>(
  props: ToggleGroupProps<Value> & RefAttributes<HTMLDivElement>,
) => ReactElement
