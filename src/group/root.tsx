'use client'

import { clsx } from 'clsx'
import { forwardRef, useEffect, useId, useMemo, useRef } from 'react'
import type { FocusEvent, KeyboardEvent } from 'react'
import { useForceUpdate } from '../core/use-force-update.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { checkRenderIsFunction } from '../core/warnings.js'
import { forwardFocus, listenForTab } from '../dom/roving-focus.js'
import { useMergedRef } from '../dom/use-merged-ref.js'
import { useFieldProps } from '../field/context.js'
import { useSelectionCore, useSelectionValue } from '../selection/use-selection.js'
import { toSet } from '../selection/values.js'
import { checkGroupUsage, checkGroupValue, checkRenderKeptRef } from './checks.js'
import { connectToForm } from './connect-to-form.js'
import { GroupContext } from './context.js'
import { createGroupCore } from './group-core.js'
import { InitialEntries } from './initial-entries.js'
import { GROUP_ATTRIBUTE } from './items.js'
import { checkCanBeRequired } from './required.js'
import type { AnyGroupProps, ToggleGroupComponent } from './types.js'

/** ARIA allows `aria-orientation` on these roles, but not on `group`. */
const ROLES_WITH_ORIENTATION = /toolbar|radiogroup|menu|listbox|tablist/

/** An undefined prop would erase the app's own, when `render` spreads these after it. */
const omitUndefined = <Props extends object>(props: Props) =>
  Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined)) as Props

/** Keeps the values of the items inside it. Renders one `<div role="group">`, or your own element. */
export const ToggleGroupRoot = /* @__PURE__ */ forwardRef<HTMLElement, AnyGroupProps>(
  function ToggleGroupRoot(props, forwardedRef) {
    checkGroupValue(props)
    if (process.env.NODE_ENV !== 'production') checkGroupUsage(props)
    const {
      value,
      defaultValue,
      onValueChange,
      single = false,
      multiple = false,
      keepOne = false,
      disabled = false,
      readOnly = false,
      required = false,
      orientation = 'horizontal',
      name,
      form,
      shiftSelect,
      render,
      ...elementProps
    } = useFieldProps(props, 'group')

    const state = useSelectionValue({ value, defaultValue, onValueChange }, single)
    const options = useMemo(
      () => ({ single, multiple, keepOne, disabled, readOnly, required, name, form }),
      [single, multiple, keepOne, disabled, readOnly, required, name, form],
    )
    const id = useId()
    const coreProps = { ...state, ...options, shiftSelect }
    const core = useSelectionCore(coreProps, () => createGroupCore(coreProps, id))

    const elementRef = useRef<HTMLElement>(null)
    const [, forceUpdate] = useForceUpdate()
    // An <input> is not valid HTML in a table's row or a list, so with `render` they wait for the mount.
    const hasInitialEntries = !render && !!name && !disabled && !core.items.getGroupElement()
    // This runs after the items' own effects, so it sees all the items of a commit together.
    useLayoutEffect(() => {
      const element = elementRef.current
      if (element && element !== core.items.getGroupElement()) {
        core.items.observe(element)
        forwardFocus(element, core.rovingFocus.getFocusCandidates)
        connectToForm(element, core)
        if (hasInitialEntries) forceUpdate()
      }
      core.syncWithItems()
      if (process.env.NODE_ENV !== 'production' && required) checkCanBeRequired(core.items)
      if (process.env.NODE_ENV !== 'production' && render) checkRenderKeptRef(core.items)
    })
    // An item can mount without the group rendering, and the effect above must run then too.
    useLayoutEffect(() => core.itemMountChanged.subscribe(forceUpdate), [core, forceUpdate])
    useEffect(
      () => listenForTab(elementRef.current?.ownerDocument, core.rovingFocus.updateTabStop),
      [core],
    )

    const onValues = toSet(state.renderedValue)
    const defaultValues = toSet(state.defaultValue)
    const context = useMemo(
      () => ({ core, onValues, defaultValues, ...options }),
      [core, onValues, defaultValues, options],
    )

    // `{...field} onValueChange={field.onChange}` passes one handler twice. As the <div>'s
    // `onChange`, it would also get the events of the inputs inside, and store the wrong value.
    const isValueHandler = elementProps.onChange === (onValueChange as unknown)

    const { role = '', onChange, onFocus, onKeyDown } = elementProps
    const groupProps = {
      'aria-orientation': ROLES_WITH_ORIENTATION.test(role) ? orientation : undefined,
      'aria-readonly': (role === 'radiogroup' && readOnly) || undefined,
      'aria-required': (role === 'radiogroup' && required) || undefined,
      'data-orientation': orientation,
      // `data-orientation` is horizontal by default, but labels make a row only if the app asks.
      'data-tk-row': props.orientation === 'horizontal' ? '' : undefined,
      'data-disabled': disabled ? '' : undefined,
      'data-readonly': readOnly ? '' : undefined,
      [GROUP_ATTRIBUTE]: '',
      ...elementProps,
      onChange: isValueHandler ? undefined : onChange,
      onFocus(event: FocusEvent<HTMLDivElement>) {
        onFocus?.(event)
        core.rovingFocus.handleFocus(event)
      },
      onKeyDown(event: KeyboardEvent<HTMLDivElement>) {
        onKeyDown?.(event)
        core.rovingFocus.handleKeyDown(event, orientation)
      },
      ref: useMergedRef(elementRef, forwardedRef),
    }

    if (process.env.NODE_ENV !== 'production') checkRenderIsFunction(render, 'tr')
    return (
      <GroupContext.Provider value={context}>
        {render ? (
          render(omitUndefined(groupProps))
        ) : (
          <div role="group" {...groupProps} className={clsx('tk-group', groupProps.className)}>
            {groupProps.children}
            {hasInitialEntries && <InitialEntries {...context} />}
          </div>
        )}
      </GroupContext.Provider>
    )
  },
) as ToggleGroupComponent
