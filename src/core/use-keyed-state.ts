import { useState } from 'react'

/** State that is created again when `key` changes. Fast Refresh would clear a `useMemo`. */
export function useKeyedState<T>(key: unknown, create: () => T): T {
  const [state, setState] = useState(() => ({ key, value: create() }))
  if (Object.is(state.key, key)) return state.value
  const value = create()
  setState({ key, value })
  return value
}
