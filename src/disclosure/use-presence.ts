import { useCallback, useEffect, useState, type RefObject } from 'react'
import { flushSync } from 'react-dom'
import type { ToggleApi } from '../core/types.js'
import { blurInside, isContentInUse, mustSkipSlide } from './closing-content.js'

/** The content is "shown" while the panel is open, and also while it is closing. */
type Presence = 'shown' | 'awaitingRemoval' | 'removed'

/**
 * Returns whether a panel with `unmountOnHide` renders its content, and a function to call when it
 * has closed.
 */
export function usePresence(
  toggle: ToggleApi,
  panelRef: RefObject<Element | null>,
  isOpen: boolean,
  unmountOnHide: boolean,
): [isPresent: boolean, onHidden: () => void] {
  const isWanted = isOpen && unmountOnHide
  const [presence, setPresence] = useState<Presence>(isWanted ? 'shown' : 'removed')
  if (isWanted && presence !== 'shown') setPresence('shown')

  // eslint-disable-next-line react-hooks/refs -- the app's effects may read the form, so the content must go in this render
  const panel = panelRef.current
  const shouldRemove =
    !isOpen &&
    presence !== 'removed' &&
    (presence === 'awaitingRemoval' || mustSkipSlide(toggle, panel))
  if (shouldRemove && !isContentInUse(panel)) setPresence('removed')

  // Content that is still in use goes after the current task.
  useEffect(() => {
    if (!shouldRemove) return
    const timer = setTimeout(() => {
      blurInside(panelRef.current)
      flushSync(() => setPresence('removed'))
    })
    return () => clearTimeout(timer)
  }, [shouldRemove, panelRef])

  const onHidden = useCallback(
    () => setPresence((it) => (it === 'shown' ? 'awaitingRemoval' : it)),
    [],
  )
  return [presence !== 'removed', onHidden]
}
