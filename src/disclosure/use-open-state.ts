import { useCallback, useEffect, useState, type RefObject } from 'react'
import type { ToggleApi } from '../core/types.js'
import { getGroup, isAnswer } from '../toggle/is-answer.js'

/**
 * Returns whether a panel is open, and a function that opens it for a search, a link or an invalid
 * field. That turns the toggle on, unless it is an answer, such as a box for "Gift wrap". Then the
 * panel opens alone, until the answer next changes or its form is reset.
 */
export function useOpenState(
  toggle: ToggleApi,
  panelRef: RefObject<Element | null>,
): [isOpen: boolean, open: () => void] {
  const [isOpenWhileOff, setIsOpenWhileOff] = useState(false)
  if (isOpenWhileOff && toggle.on) setIsOpenWhileOff(false)

  // This toggle stays off through a reset, and when another radio is chosen.
  useEffect(() => {
    if (!isOpenWhileOff) return
    const close = () => setIsOpenWhileOff(false)
    const form = panelRef.current?.closest('form')
    form?.addEventListener('reset', close)
    const unsubscribe = getGroup(toggle)?.choiceChanged.subscribe(close)
    return () => {
      form?.removeEventListener('reset', close)
      unsubscribe?.()
    }
  }, [toggle, panelRef, isOpenWhileOff])

  const open = useCallback(
    () => (isAnswer(toggle) ? setIsOpenWhileOff(true) : toggle.turnOn()),
    [toggle],
  )
  return [toggle.on || isOpenWhileOff, open]
}
