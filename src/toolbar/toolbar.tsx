'use client'

import { clsx } from 'clsx'
import { forwardRef, useEffect, useRef, type ComponentPropsWithoutRef, type ReactNode } from 'react'
import { listenForTab } from '../dom/roving-focus.js'
import { useMergedRef } from '../dom/use-merged-ref.js'
import { createTabStop } from './tab-stop.js'

/** The props of `Toolbar`: those of a `<div>`, and `orientation`. */
export interface ToolbarProps extends ComponentPropsWithoutRef<'div'> {
  /** A row, with the Left and Right keys, or a column, with Up and Down. @default 'horizontal' */
  orientation?: 'horizontal' | 'vertical' | undefined
  /** Groups, buttons, links, switches and other controls, at any depth. */
  children?: ReactNode
}

/** A `<div role="toolbar">` whose buttons, links, checkboxes and switches share one tab stop. */
export const Toolbar = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolbarProps>(function Toolbar(
  { orientation = 'horizontal', ...props },
  forwardedRef,
) {
  const elementRef = useRef<HTMLDivElement>(null)
  const tabStop = useRef<ReturnType<typeof createTabStop>>(undefined)
  useEffect(() => {
    const element = elementRef.current
    if (!element) return
    // It outlives the effect, so that it knows its controls when a hidden <Activity> is shown again.
    tabStop.current ??= createTabStop(element)
    return listenForTab(element.ownerDocument, tabStop.current.update)
  }, [])

  return (
    <div
      role="toolbar"
      aria-orientation={orientation}
      data-orientation={orientation}
      {...props}
      onFocus={(event) => {
        props.onFocus?.(event)
        tabStop.current?.update()
      }}
      onKeyDown={(event) => {
        props.onKeyDown?.(event)
        tabStop.current?.handleKeyDown(event, orientation)
      }}
      ref={useMergedRef(elementRef, forwardedRef)}
      className={clsx('tk-toolbar', props.className)}
    />
  )
})
