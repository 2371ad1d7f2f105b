'use client'

import { clsx } from 'clsx'
import { forwardRef, useId, useMemo, useRef, useState } from 'react'
import type { ComponentPropsWithoutRef, ReactNode } from 'react'
import { getStateAttributes } from '../core/prop-getters.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useMergedRef } from '../dom/use-merged-ref.js'
import { usePartContext } from '../toggle/context.js'
import { getGroup } from './get-group.js'
import { getRegistry, registerPanelId } from './registry.js'
import { useOpenState } from './use-open-state.js'
import { usePanelVisibility } from './use-panel-visibility.js'
import { usePresence } from './use-presence.js'

/** The props of `Toggle.Panel`: those of a `<div>`, and `unmountOnHide`. */
export interface TogglePanelProps extends ComponentPropsWithoutRef<'div'> {
  /** The content. By default it stays mounted while the panel is closed. */
  children?: ReactNode
  /** The id that `Toggle.Trigger` points to. Defaults to a generated one. */
  id?: string | undefined
  /** Mounts the children only while the panel is open or closing. @default false */
  unmountOnHide?: boolean | undefined
}

/** A `<div>` that is hidden while the toggle is off, and opens when the user needs its content. */
export const TogglePanel = /* @__PURE__ */ forwardRef<HTMLDivElement, TogglePanelProps>(
  function TogglePanel({ unmountOnHide, children, ...props }, forwardedRef) {
    const { toggle, defaultPanelId } = usePartContext('<Toggle.Panel>')
    const elementRef = useRef<HTMLDivElement>(null)
    const [isOpen, open] = useOpenState(toggle, elementRef)
    const registry = getRegistry(toggle)

    // The first panel takes the id that the trigger expects. Any others fall back to their own.
    const fallbackId = useId()
    const [isFirstPanel, setIsFirstPanel] = useState(true)
    const id = props.id ?? (isFirstPanel ? defaultPanelId : fallbackId)
    useLayoutEffect(() => {
      if (!registry.panelIds.includes(id)) return registerPanelId(registry, id)
      setIsFirstPanel(false)
    }, [registry, id])

    const [isPresent, onHidden] = usePresence(toggle, elementRef, isOpen, !!unmountOnHide)
    const hidden = !!props.hidden
    const inert = !!props.inert
    const isLocked = toggle.disabled || toggle.readOnly
    const isFindable = !(isOpen || isLocked || hidden || unmountOnHide || props.popover)
    usePanelVisibility(
      elementRef,
      useMemo(
        () => ({ toggle, isOpen, open, hidden, inert, isFindable, onHidden }),
        [toggle, isOpen, open, hidden, inert, isFindable, onHidden],
      ),
    )

    const group = getGroup(toggle)
    const divProps = Object.assign(getStateAttributes({ ...toggle, on: isOpen }), props)
    // `hidden="until-found"` hides only the content. The element could still be focused or read.
    if (!isOpen) Object.assign(divProps, { tabIndex: undefined, 'aria-hidden': true })
    return (
      <div
        {...divProps}
        id={id}
        {...(group && { [group.panelAttribute]: '' })}
        hidden={hidden || !isOpen}
        className={clsx('tk-panel', props.className)}
        ref={useMergedRef(elementRef, forwardedRef)}
      >
        {!unmountOnHide || isPresent ? children : undefined}
      </div>
    )
  },
)
