'use client'

import { clsx } from 'clsx'
import {
  forwardRef,
  useEffect,
  useState,
  type ComponentPropsWithoutRef,
  type MouseEvent,
  type ReactNode,
} from 'react'
import { useElement } from '../dom/use-element.js'
import { usePartContext } from '../toggle/context.js'
import { findPanelId } from './find-panel-id.js'
import { linkOf } from './registry.js'
import { notePress } from './keep-trigger-in-view.js'

/** The props of `Toggle.Trigger`: those of a `<button>`. */
export interface ToggleTriggerProps extends ComponentPropsWithoutRef<'button'> {
  /** The label. */
  children?: ReactNode
  /** The id of what it opens. Defaults to the ids of the toggle's panels. */
  'aria-controls'?: string | undefined
}

/** A `<button>` that opens and closes `Toggle.Panel`. */
export const ToggleTrigger = /* @__PURE__ */ forwardRef<HTMLButtonElement, ToggleTriggerProps>(
  function ToggleTrigger(props, ref) {
    const { toggle, defaultPanelId: id, children, panelId } = usePartContext('<Toggle.Trigger>')
    const link = linkOf(toggle)
    const element = useElement(ref)

    // A guess, until the panels have mounted.
    const [ids, setIds] = useState(() => panelId ?? findPanelId(children) ?? id)
    useEffect(() => {
      const update = () => setIds(link.ids.join(' '))
      update()
      link.triggers.set(update, element.current)
      return () => void link.triggers.delete(update)
    }, [link, element])

    function onClick(event: MouseEvent<HTMLButtonElement>) {
      notePress(link, event.currentTarget)
      props.onClick?.(event)
    }

    return (
      <button
        {...toggle.getButtonProps({
          'aria-pressed': undefined,
          'aria-expanded': toggle.on,
          'aria-controls': ids || undefined,
          ...props,
          onClick,
        })}
        ref={element}
        className={clsx('tk-trigger', props.className)}
      />
    )
  },
)
