// Remembers for which history entries the URL's hash has been followed. Without that, a
// panel that the user closed would open again, and the page would jump, whenever it was remounted.
import { panelsByElement } from './panel-state.js'

const followed = new Set<string>()

/** Identifies the current history entry. Without the Navigation API, its position stands in. */
const getNavigationId = () =>
  `${window.navigation?.currentEntry?.key ?? history.length}${location.hash}`

export const isHashFollowed = () => followed.has(getNavigationId())

export function findHashTarget(): Element | null {
  const id = location.hash.slice(1)
  if (!id) return null
  try {
    return (
      document.getElementById(id) ??
      document.getElementById(decodeURIComponent(id)) ??
      document.querySelector(':target')
    )
  } catch {
    // Decoding throws on a stray "%".
    return null
  }
}

/** Does nothing unless the target's own panel has mounted, and is `within` the given element. */
export function markHashFollowed(within: Node = document): void {
  const panel = findHashTarget()?.closest('.tk-panel')
  if (panel && panelsByElement.has(panel) && within.contains(panel)) followed.add(getNavigationId())
}
