'use client'

import { clsx } from 'clsx'
import {
  forwardRef,
  Fragment,
  isValidElement,
  type ComponentPropsWithoutRef,
  type ReactNode,
} from 'react'
import { useScope } from './context.js'
import { TogglePanel, type TogglePanelProps } from './panel.js'

/** The props of `Toggle.Trigger`: those of a `<button>`. */
export interface ToggleTriggerProps extends ComponentPropsWithoutRef<'button'> {
  /** The label. */
  children?: ReactNode
  /** The id of what it opens. Defaults to the id of `Toggle.Panel`. */
  'aria-controls'?: string | undefined
}

// A server renders the trigger before the panel, so the JSX is the only place to learn its id.
// Other components are not entered: they may hold a toggle of their own.
function findPanelId(node: ReactNode): string | undefined {
  if (Array.isArray(node)) return node.map(findPanelId).find(Boolean)
  if (!isValidElement<TogglePanelProps>(node)) return
  const { type, props } = node
  if (type === TogglePanel) return props.id
  if (type === Fragment || typeof type === 'string') return findPanelId(props.children)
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
