'use client'

import { clsx } from 'clsx'
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from 'react'
import { useScope } from '../toggle/context.js'
import { findPanelId } from './find-panel-id.js'

/** The props of `Toggle.Trigger`: those of a `<button>`. */
export interface ToggleTriggerProps extends ComponentPropsWithoutRef<'button'> {
  /** The label. */
  children?: ReactNode
  /** The id of what it opens. Defaults to the id of `Toggle.Panel`. */
  'aria-controls'?: string | undefined
}

/** A `<button>` that opens and closes `Toggle.Panel`. */
export const ToggleTrigger = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToggleTriggerProps>(
  function ToggleTrigger(props, ref) {
    const { toggle, link } = useScope('<Toggle.Trigger>')
    return (
      <button
        {...toggle.getButtonProps({
          'aria-pressed': undefined,
          'aria-expanded': toggle.on,
          'aria-controls': link.id ?? findPanelId(link.children) ?? link.defaultId,
          ...props,
        })}
        ref={ref}
        className={clsx('tk-trigger', props.className)}
      />
    )
  },
)
