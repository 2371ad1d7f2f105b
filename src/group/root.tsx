'use client'

import { clsx } from 'clsx'
import {
  forwardRef,
  useInsertionEffect,
  useMemo,
  useState,
  type ReactElement,
  type RefAttributes,
} from 'react'
import { useRefresh } from '../core/use-refresh.js'
import { useValue } from '../core/use-value.js'
import { useElement } from '../dom/use-element.js'
import { checkValues, warnOfMisuse } from './checks.js'
import { GroupContext, ItemsContext } from './context.js'
import { createGroupCore } from './group-core.js'
import type { Values } from './selection.js'
import type { ToggleGroupProps } from './types.js'
import { submitted, useGroupForm } from './use-group-form.js'
import { useRoving } from './use-roving.js'

const NONE: Values = []

/** Keeps the values of the items inside it. Renders one `<div role="group">`. */
export const ToggleGroupRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, ToggleGroupProps>(
  function ToggleGroupRoot(props, ref) {
    const {
      value,
      defaultValue = NONE,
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

    const [values, cell] = useValue(value === null ? NONE : value, defaultValue)
    const controlled = value !== undefined
    const settings = { cell, controlled, defaultValue, onValueChange, multiple, keepOne }
    const [core] = useState(() => createGroupCore(settings))
    const [firstValue] = useState(value)
    useInsertionEffect(() => {
      if (process.env.NODE_ENV !== 'production') warnOfMisuse(props, firstValue)
      core.configure(settings)
    })

    const element = useElement(ref)
    const on = useMemo(() => new Set(values), [values])
    const { roving, handlers } = useRoving(element, orientation, rest)
    useGroupForm(element, core, on, { name, form, disabled })

    const [itemsRevision, itemsChanged] = useRefresh()
    const scope = useMemo(() => {
      const onByDefault = new Set(defaultValue)
      return { core, roving, on, onByDefault, multiple, disabled, readOnly, itemsChanged }
    }, [core, roving, on, defaultValue, multiple, disabled, readOnly, itemsChanged])

    return (
      <div
        role="group"
        data-orientation={orientation}
        data-disabled={disabled ? '' : undefined}
        data-readonly={readOnly ? '' : undefined}
        {...rest}
        {...handlers}
        ref={element}
        className={clsx('tk-group', rest.className)}
      >
        <GroupContext.Provider value={scope}>
          <ItemsContext.Provider value={itemsRevision}>{children}</ItemsContext.Provider>
        </GroupContext.Provider>
        {name &&
          !disabled &&
          submitted(core, on).map((entry) => (
            <input key={entry} type="hidden" name={name} value={entry} form={form} />
          ))}
      </div>
    )
  },
) as <Value extends string = string>(
  props: ToggleGroupProps<Value> & RefAttributes<HTMLDivElement>,
) => ReactElement
