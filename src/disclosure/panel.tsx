'use client'

import { clsx } from 'clsx'
import { forwardRef, useId, useState, type ComponentPropsWithoutRef, type ReactNode } from 'react'
import { getStateAttributes } from '../core/prop-getters.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useElement } from '../dom/use-element.js'
import { usePartContext } from '../toggle/context.js'
import { Fold } from './fold.js'
import { addPanel, linkOf } from './registry.js'

/** The props of `Toggle.Panel`: those of a `<div>`. */
export interface TogglePanelProps extends ComponentPropsWithoutRef<'div'> {
  /** The content. It stays mounted while the panel is closed. */
  children?: ReactNode
  /** The id that `Toggle.Trigger` points to. Defaults to a generated one. */
  id?: string | undefined
}

/** A `<div>` that is hidden while the toggle is off, and opens when the person needs its content. */
export const TogglePanel = /* @__PURE__ */ forwardRef<HTMLDivElement, TogglePanelProps>(
  function TogglePanel(props, ref) {
    const scope = usePartContext('<Toggle.Panel>')
    const { toggle } = scope
    const link = linkOf(toggle)

    // The toggle's id goes to its first panel.
    const spareId = useId()
    const [isFirst, setIsFirst] = useState(true)
    const id = props.id ?? (isFirst ? scope.defaultPanelId : spareId)
    useLayoutEffect(
      () => (link.ids.includes(id) ? setIsFirst(false) : addPanel(link, id)),
      [link, id],
    )

    const div = Object.assign(getStateAttributes(toggle), props, {
      id,
      className: clsx('tk-panel', props.className),
    })
    // `hidden="until-found"` hides the content, and leaves the element itself.
    if (!toggle.on) Object.assign(div, { tabIndex: undefined, 'aria-hidden': true })
    return <Fold toggle={toggle} div={div} element={useElement(ref)} />
  },
)
