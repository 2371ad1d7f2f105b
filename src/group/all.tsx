'use client'

import { clsx } from 'clsx'
import { forwardRef, useContext, useImperativeHandle, useRef } from 'react'
import { useApi } from '../core/use-api.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import type { CheckboxProps } from '../toggle/switch.js'
import { useCheckbox } from '../toggle/use-checkbox.js'
import { ItemsContext, useGroup } from './context.js'
import type { GroupCore } from './group-core.js'

/** The props of `ToggleGroup.All`: those of a checkbox, whose state comes from the group. */
export interface ToggleGroupAllProps extends CheckboxProps {
  /**
   * Disables this checkbox alone.
   * @default false
   */
  disabled?: boolean | undefined
}

function coverage(core: GroupCore, on: ReadonlySet<string>) {
  const enabled = core.enabledValues()
  const count = enabled.filter((value) => on.has(value)).length
  return count === 0 ? 'none' : count < enabled.length ? 'some' : 'all'
}

/** A native checkbox that is on, off or mixed, and sets every enabled item. */
export const ToggleGroupAll = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleGroupAllProps>(
  function ToggleGroupAll(props, ref) {
    const group = useGroup('<ToggleGroup.All>')
    const { core, disabled, readOnly } = group
    if (!group.multiple) {
      throw new Error('toggle-kit: <ToggleGroup.All> needs `multiple` on its <ToggleGroup>.')
    }

    // Read only to render again when the items change.
    useContext(ItemsContext)
    const shown = coverage(core, group.on)
    const on = shown === 'all'
    const toggle = useApi(
      { on, disabled, readOnly },
      {
        get: () => coverage(core, new Set(core.get())) === 'all',
        set: (next) => core.set(core.enabledValues(), next),
        queue: core.queue,
      },
      on,
    )

    const input = useRef<HTMLInputElement>(null)
    const checkbox = useCheckbox(toggle, props, input)
    useImperativeHandle(ref, () => input.current!, [])
    // In every render: a click clears it, also one that is refused.
    useLayoutEffect(() => {
      input.current!.indeterminate = shown === 'some'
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
