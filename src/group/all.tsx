'use client'

import { clsx } from 'clsx'
import { forwardRef, useImperativeHandle, useRef } from 'react'
import { useApi } from '../core/use-api.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useRefresh } from '../core/use-force-update.js'
import type { CheckboxProps } from '../toggle/switch.js'
import { useInput } from '../form/use-toggle-input.js'
import { checkCovered } from './checks.js'
import { useGroup } from './context.js'
import type { Items } from './items.js'
import type { Values } from './selection.js'

/** The props of `ToggleGroup.All`: those of a checkbox, whose state comes from the group. */
export interface ToggleGroupAllProps extends CheckboxProps {
  /** The values that it covers, rendered or not. Without it, it covers the mounted items. */
  values?: readonly string[] | undefined
  /**
   * Disables this checkbox alone.
   * @default false
   */
  disabled?: boolean | undefined
}

function coveredBy(items: Items, values: Values) {
  const enabled = items.enabled(new Set(values))
  // When all are disabled, it still shows how they stand.
  return { enabled, counted: enabled.length > 0 ? enabled : values }
}

function coverage(values: Values, on: ReadonlySet<string>) {
  const count = values.filter((value) => on.has(value)).length
  return count === 0 ? 'none' : count < values.length ? 'some' : 'all'
}

/** A native checkbox that is on, off or mixed, and sets every enabled item that it covers. */
export const ToggleGroupAll = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleGroupAllProps>(
  function ToggleGroupAll({ values, ...props }, ref) {
    const group = useGroup('<ToggleGroup.All>')
    const { core, disabled, readOnly } = group
    checkCovered(group.multiple, values ?? [])

    // The first render asks the items nothing, so that hydration agrees with the server.
    const [updates, refresh] = useRefresh()
    const covered = () => coveredBy(core.items, values ?? core.items.values())
    const shown = coverage(updates > 0 ? covered().counted : (values ?? []), group.on)
    useLayoutEffect(() => {
      function check() {
        if (coverage(covered().counted, group.on) !== shown) refresh()
      }
      check()
      return core.onUpdate(check)
    })

    const on = shown === 'all'
    const isAll = (current: Values) => coverage(covered().counted, new Set(current)) === 'all'
    const toggle = useApi(
      { on, disabled, readOnly },
      {
        get: () => isAll(core.get()),
        seen: () => isAll(core.seen()),
        set: (next) => core.set(covered().enabled, next),
        queue: core.queue,
      },
      on,
    )

    const input = useRef<HTMLInputElement>(null)
    const checkbox = useInput(toggle, props, input)
    useImperativeHandle(ref, () => input.current!, [])
    // In every render: a click clears it, also one that is refused.
    useLayoutEffect(() => {
      if (input.current) input.current.indeterminate = shown === 'some'
    })

    return (
      <input
        {...checkbox}
        data-mixed={shown === 'some' ? '' : undefined}
        className={clsx('tk-all', props.className)}
      />
    )
  },
)
