'use client'

import { clsx } from 'clsx'
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from 'react'
import { stateAttributes } from '../core/prop-getters.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useRefresh } from '../core/use-refresh.js'
import { useScope } from '../toggle/context.js'
import { useElement } from '../dom/use-element.js'

/** The props of `Toggle.Panel`: those of a `<div>`. */
export interface TogglePanelProps extends ComponentPropsWithoutRef<'div'> {
  /** The content. It stays mounted while the panel is closed. */
  children?: ReactNode
  /** The id that `Toggle.Trigger` points to. Defaults to a generated one. */
  id?: string | undefined
}

/** A `<div>` that is hidden while the toggle is off. The browser's find-in-page opens it. */
export const TogglePanel = /* @__PURE__ */ forwardRef<HTMLDivElement, TogglePanelProps>(
  function TogglePanel({ id, hidden, ...props }, ref) {
    const { toggle, link, setLink } = useScope('<Toggle.Panel>')
    const { defaultId } = link
    const element = useElement(ref)
    const [, refresh] = useRefresh()

    useLayoutEffect(() => {
      if (!id) return
      setLink({ defaultId, id })
      return () => setLink({ defaultId })
    }, [id, defaultId, setLink])

    // React knows neither hidden="until-found" nor its event.
    useLayoutEffect(() => {
      if (toggle.on && !hidden) return
      const panel = element.current!
      panel.setAttribute(
        'hidden',
        hidden || toggle.disabled || toggle.readOnly ? '' : 'until-found',
      )
      const open = () => {
        toggle.turnOn()
        // The browser drops the attribute after this event, also when the change was refused.
        setTimeout(refresh)
      }
      panel.addEventListener('beforematch', open)
      return () => panel.removeEventListener('beforematch', open)
    })

    return (
      <div
        {...stateAttributes(toggle)}
        {...props}
        ref={element}
        id={id ?? defaultId}
        hidden={hidden || !toggle.on}
        className={clsx('tk-panel', props.className)}
      />
    )
  },
)
