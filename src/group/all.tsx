'use client'

import { clsx } from 'clsx'
import { forwardRef, useRef } from 'react'
import { GROUP, useApi } from '../core/use-api.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useForceUpdate } from '../core/use-force-update.js'
import { withLabel } from '../dom/label.js'
import { useMergedRef } from '../dom/use-merged-ref.js'
import { useFieldProps } from '../field/context.js'
import { syncIndeterminate } from '../form/indeterminate.js'
import { useToggleInput, type InputPartProps } from '../form/use-toggle-input.js'
import { checkAllProps } from './checks.js'
import { useGroupContext } from './context.js'
import { toSet, type Values } from '../selection/values.js'

/** The props of `ToggleGroup.All`: those of a checkbox, whose state comes from the group. */
export interface ToggleGroupAllProps extends InputPartProps {
  /** The values that it covers, rendered or not. Without it, it covers the mounted items. */
  values?: readonly string[] | undefined
}

const nonEmpty = (values: Values) => (values.length > 0 ? values : undefined)

function getSelection(coveredValues: Values, onValues: ReadonlySet<string>) {
  const count = coveredValues.filter((value) => onValues.has(value)).length
  return count === 0 ? 'none' : count < coveredValues.length ? 'some' : 'all'
}

/** A native checkbox that is on, off or mixed, and sets each item that the user could set. */
export const ToggleGroupAll = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleGroupAllProps>(
  function ToggleGroupAll(ownProps, forwardedRef) {
    const { values, children, ...props } = useFieldProps(ownProps, 'checkbox')
    const { core, onValues, multiple, disabled, readOnly } = useGroupContext('<ToggleGroup.All>')
    checkAllProps(multiple, values ?? [])

    const getCoveredValues = () => values ?? core.items.getValues()
    const getEnabledValues = () => core.items.filterEnabled(getCoveredValues())
    const getEditableValues = () => core.items.filterEditable(getCoveredValues())

    /** Items that cannot be changed do not count, unless there are no others. */
    const getCountedValues = () =>
      nonEmpty(getEditableValues()) ?? nonEmpty(getEnabledValues()) ?? getCoveredValues()

    // A server knows no items, so the first render uses only `values`, or hydration would not match.
    const [updateCount, forceUpdate] = useForceUpdate()
    const canReadItems = updateCount > 0
    const selection = getSelection(canReadItems ? getCountedValues() : (values ?? []), onValues)
    useLayoutEffect(() => {
      function updateIfStale() {
        if (getSelection(getCountedValues(), onValues) !== selection) forceUpdate()
      }
      updateIfStale()
      return core.itemsSynced.subscribe(updateIfStale)
    })

    const on = selection === 'all'
    const areAllIn = (groupValue: Values) =>
      getSelection(getCountedValues(), toSet(groupValue)) === 'all'
    const toggle = useApi(
      { on, disabled, readOnly },
      {
        getLatest: () => areAllIn(core.getLatest()),
        getDisplayed: () => areAllIn(core.getDisplayed()),
        set: (next) => core.setItems([...new Set(getEditableValues())], next),
        queue: core.queue,
      },
      on,
    )

    const inputRef = useRef<HTMLInputElement>(null)
    useLayoutEffect(() => {
      if (inputRef.current) syncIndeterminate(inputRef.current)
    })
    const inputProps = useToggleInput(
      { ...toggle, [GROUP]: core },
      // A value that the browser restores on Back must not set every item.
      { ...props, autoComplete: props.autoComplete ?? 'off' },
      useMergedRef(inputRef, forwardedRef),
    )

    return withLabel(
      <input
        {...inputProps}
        data-mixed={selection === 'some' ? '' : undefined}
        className={clsx('tk-all', props.className)}
      />,
      children,
    )
  },
)
