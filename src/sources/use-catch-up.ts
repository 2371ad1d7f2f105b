import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useRefresh } from '../core/use-refresh.js'

/** Catches up with changes that came while an `<Activity>` was hidden, before it is painted. */
export function useCatchUp<T>(shown: T, get: () => T): void {
  const [, refresh] = useRefresh()
  useLayoutEffect(() => {
    if (shown !== get()) refresh()
  })
}
