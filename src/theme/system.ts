import { DARK_QUERY } from './theme.js'

// jsdom has no matchMedia, and an app's tests should not need to supply one.
const darkMedia = () => window.matchMedia?.(DARK_QUERY) as MediaQueryList | undefined

export const systemIsDark = () => !!darkMedia()?.matches

export function subscribeToSystem(listener: () => void): () => void {
  const media = darkMedia()
  media?.addEventListener('change', listener)
  return () => media?.removeEventListener('change', listener)
}
