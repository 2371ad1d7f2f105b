import { useInsertionEffect, useRef, useState } from 'react'

type Handlers = Record<string, (...args: never[]) => unknown>

/** Returns handlers that never change identity, and call those of the last committed render. */
export function useHandlers<T extends Handlers>(handlers: T): T {
  const latest = useRef(handlers)
  useInsertionEffect(() => {
    latest.current = handlers
  })
  const [stable] = useState(() => {
    const forward =
      (name: string) =>
      (...args: never[]) =>
        latest.current[name]!(...args)
    return Object.fromEntries(Object.keys(handlers).map((name) => [name, forward(name)])) as T
  })
  return stable
}
