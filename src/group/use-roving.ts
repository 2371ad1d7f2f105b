import {
  useEffect,
  useState,
  type FocusEvent,
  type HTMLAttributes,
  type KeyboardEvent,
  type RefObject,
} from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { createRoving, moveFocus, type Orientation } from './roving.js'

/** Returns the group's tab stop, and the handlers that move it, which run after the caller's. */
export function useRoving(
  element: RefObject<HTMLElement | null>,
  orientation: Orientation,
  props: HTMLAttributes<HTMLElement>,
) {
  const [roving] = useState(createRoving)
  useLayoutEffect(() => roving.repair(element.current!))
  useEffect(() => roving.watch(element.current!), [roving, element])

  const handlers = {
    onFocus(event: FocusEvent<HTMLElement>) {
      props.onFocus?.(event)
      roving.follow(event.currentTarget, event.target)
    },
    onKeyDown(event: KeyboardEvent<HTMLElement>) {
      props.onKeyDown?.(event)
      if (!event.defaultPrevented) moveFocus(event, orientation)
    },
  }
  return { roving, handlers }
}
