import { useCallback, useEffect, useState, type RefObject } from 'react'
import { listen } from '../core/listeners.js'
import type { ToggleApi } from '../core/types.js'
import { getCore } from '../core/use-api.js'
import { afterListeners } from '../dom/after-listeners.js'
import { hasFormState } from '../form/form-state.js'
import { getGroup } from './get-group.js'
import { isAnswer } from './is-answer.js'

/**
 * Calls `listener` when a toggle that is off is told to stay off: by an action, by a reset of its
 * form or by the choice of another radio. Returns a function that stops listening.
 */
function listenForOff(toggle: ToggleApi, panel: Element | null, listener: () => void) {
  const core = getCore(toggle)
  const group = getGroup(toggle)
  const stopListening = listen(core, 'confirm', listener)
  const stopListeningToGroup = group && listen(group, 'confirm', listener)

  // The kit does not know the form of a button or of the app's own input, so it takes the panel's.
  const form = group?.hearsResets || hasFormState(core) ? null : panel?.closest('form')
  const handleReset = (event: Event) => afterListeners(event, listener)
  form?.addEventListener('reset', handleReset, true)

  return () => {
    stopListening()
    stopListeningToGroup?.()
    form?.removeEventListener('reset', handleReset, true)
  }
}

/**
 * Returns whether a panel is open, and a function that opens it for a search, a link or an invalid
 * field. That turns the toggle on, unless it is an answer, such as a box for "Gift wrap". Then the
 * panel opens alone, until the answer is next given or is locked.
 */
export function useOpenState(
  toggle: ToggleApi,
  panelRef: RefObject<Element | null>,
): [isOpen: boolean, open: () => void] {
  const [isOpenWhileOff, setIsOpenWhileOff] = useState(false)
  if (isOpenWhileOff && (toggle.on || toggle.disabled || toggle.readOnly)) setIsOpenWhileOff(false)

  useEffect(() => {
    if (!isOpenWhileOff) return
    return listenForOff(toggle, panelRef.current, () => setIsOpenWhileOff(false))
  }, [toggle, panelRef, isOpenWhileOff])

  const open = useCallback(
    () => (isAnswer(toggle) ? setIsOpenWhileOff(true) : toggle.turnOn()),
    [toggle],
  )
  return [toggle.on || isOpenWhileOff, open]
}
