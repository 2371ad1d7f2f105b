'use client'

import { forwardRef, useEffect, useInsertionEffect, useRef, useState } from 'react'
import type { ComponentPropsWithoutRef, MouseEvent, ReactElement, ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'
import { useMergedRef } from '../dom/use-merged-ref.js'
import { usePartContext } from '../toggle/context.js'
import { renderButton, type ToggleRenderProps } from '../toggle/render-button.js'
import { findPanelId } from '../toggle/find-panel-id.js'
import { recordTriggerPosition } from './keep-trigger-in-view.js'
import { TogglePanel } from './panel.js'
import { getRegistry, setLastPressed } from './registry.js'

/** The props of `Toggle.Trigger`: those of a `<button>`, and `render`. */
export interface ToggleTriggerProps extends ComponentPropsWithoutRef<'button'> {
  /** The label. */
  children?: ReactNode
  /** The id of what it opens. Defaults to the ids of the toggle's panels. */
  'aria-controls'?: string | undefined
  /** Returns your own element to use as the button. Spread `props` on it. */
  render?: ((props: ToggleRenderProps, toggle: ToggleApi) => ReactElement) | undefined
}

/** A `<button>` that opens and closes `Toggle.Panel`. */
export const ToggleTrigger = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToggleTriggerProps>(
  function ToggleTrigger({ render, ...props }, forwardedRef) {
    const { toggle, defaultPanelId, children, panelId } = usePartContext('<Toggle.Trigger>')
    const registry = getRegistry(toggle)
    const elementRef = useRef<HTMLButtonElement>(null)

    // The initial value is a guess for the server's HTML. Mounted panels register their real ids.
    const [panelIds, setPanelIds] = useState(
      () => panelId ?? findPanelId(children, TogglePanel) ?? defaultPanelId,
    )
    useEffect(() => setPanelIds(registry.panelIds.join(' ')), [registry])
    // Before any layout effect, so that a panel which closes in the same commit can find it.
    useInsertionEffect(() => {
      registry.triggers.set(elementRef, setPanelIds)
      return () => void registry.triggers.delete(elementRef)
    }, [registry])

    function handleClick(event: MouseEvent<HTMLButtonElement>) {
      setLastPressed(registry, event.currentTarget)
      recordTriggerPosition(event)
      props.onClick?.(event)
    }

    const triggerProps = {
      'aria-pressed': undefined,
      'aria-expanded': toggle.on,
      ...(panelIds && { 'aria-controls': panelIds }),
      ...props,
      onClick: handleClick,
      ref: useMergedRef(elementRef, forwardedRef),
    }
    return renderButton(
      render,
      toggle.getButtonProps(triggerProps, 'trigger'),
      toggle,
      'tk-trigger',
    )
  },
)
