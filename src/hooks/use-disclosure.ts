'use client'

import { useMemo } from 'react'
import { useToggle } from '../core/use-toggle.js'

/** The options of `useDisclosure`. */
export interface DisclosureOptions {
  /** Called when it goes from closed to open. */
  onOpen?: (() => void) | undefined
  /** Called when it goes from open to closed. */
  onClose?: (() => void) | undefined
}

/** The handlers of `useDisclosure`. */
export interface DisclosureHandlers {
  /** Opens it. */
  open: () => void
  /** Closes it. */
  close: () => void
  /** Opens it when closed, and closes it when open. */
  toggle: () => void
}

/** Whether something is open, with `open`, `close` and `toggle`. */
export function useDisclosure(
  initial = false,
  { onOpen, onClose }: DisclosureOptions = {},
): [boolean, DisclosureHandlers] {
  const { on, turnOn, turnOff, toggle } = useToggle({
    defaultOn: initial,
    onTurnOn: onOpen,
    onTurnOff: onClose,
  })
  return [on, useMemo(() => ({ open: turnOn, close: turnOff, toggle }), [turnOn, turnOff, toggle])]
}
