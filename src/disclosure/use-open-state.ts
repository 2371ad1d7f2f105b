import { useCallback, useEffect, useState } from 'react'
import type { ToggleApi } from '../core/types.js'
import { getGroup, isAnswer } from '../toggle/is-answer.js'

/**
 * Returns whether a panel is open, and a function that opens it for a search, a link or an invalid
 * field. That turns the toggle on, unless it is an answer, such as a box for "Gift wrap". Then the
 * panel opens alone, until the answer next changes.
 */
export function useOpenState(toggle: ToggleApi): [isOpen: boolean, open: () => void] {
  const [isOpenWhileOff, setIsOpenWhileOff] = useState(false)
  if (isOpenWhileOff && toggle.on) setIsOpenWhileOff(false)

  // Choosing another radio changes the answer, though this item stays off.
  useEffect(() => {
    if (!isOpenWhileOff) return
    return getGroup(toggle)?.choiceChanged.subscribe(() => setIsOpenWhileOff(false))
  }, [toggle, isOpenWhileOff])

  const open = useCallback(
    () => (isAnswer(toggle) ? setIsOpenWhileOff(true) : toggle.turnOn()),
    [toggle],
  )
  return [toggle.on || isOpenWhileOff, open]
}
