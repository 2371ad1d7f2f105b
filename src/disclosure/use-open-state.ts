import { useCallback, useEffect, useState } from 'react'
import type { ToggleApi } from '../core/types.js'
import { getGroup, isAnswer } from '../toggle/is-answer.js'

/**
 * Returns whether a panel is open, and a function that opens it for a search, a link or an invalid
 * field. That turns the toggle on, unless it is an answer, such as a ticked "Gift wrap". Then the
 * panel opens alone, until the answer next changes.
 */
export function useOpenState(toggle: ToggleApi): [isOpen: boolean, open: () => void] {
  const [isOpenAlone, setIsOpenAlone] = useState(false)
  if (isOpenAlone && toggle.on) setIsOpenAlone(false)

  // Choosing another radio changes the answer, though this item stays off.
  useEffect(() => {
    if (isOpenAlone) return getGroup(toggle)?.choiceChanged.subscribe(() => setIsOpenAlone(false))
  }, [toggle, isOpenAlone])

  const open = useCallback(
    () => (isAnswer(toggle) ? setIsOpenAlone(true) : toggle.turnOn()),
    [toggle],
  )
  return [toggle.on || isOpenAlone, open]
}
