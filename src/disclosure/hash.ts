// Remembers whether the URL's hash has been followed since the last navigation. Without that, a
// panel that the user closed would open again, and the page would jump, whenever it was remounted.

let followedNavigation: string | undefined

/** Identifies the current history entry. Without the Navigation API, its position stands in. */
const getNavigationId = () =>
  `${window.navigation?.currentEntry?.key ?? history.length}${location.hash}`

export const isHashFollowed = () => followedNavigation === getNavigationId()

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

/** Does nothing while the target is missing, so that a panel which mounts later can still show it. */
export function markHashFollowed(): void {
  if (findHashTarget()) followedNavigation = getNavigationId()
}
