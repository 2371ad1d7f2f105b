'use client'

import { useId, useMemo, type ReactElement, type ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'
import { coreOf } from '../core/use-api.js'
import { ScopeContext } from './context.js'

/** Content, or a function of the toggle that returns it. */
export type Content = ReactNode | ((toggle: ToggleApi) => ReactNode)

/** The props of `Toggle.Provider`. */
export interface ToggleProviderProps {
  /** What any of the kit's toggle hooks returned. */
  value: ToggleApi
  /** Parts at any depth, or a function that gets the `ToggleApi`. */
  children?: ReactNode | ((toggle: ToggleApi) => ReactNode)
}

// A hook, so that the components which provide a toggle need no further component in the tree.
export function useProvider(toggle: ToggleApi, content: Content, panelId?: string): ReactElement {
  const children = typeof content === 'function' ? content(toggle) : content
  const id = useId()
  // eslint-disable-next-line react-hooks/exhaustive-deps -- new children must not render every part
  const scope = useMemo(() => ({ toggle, id, children, panelId }), [toggle])
  return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>
}

/** Gives the parts inside it a toggle from any of the kit's hooks. Renders no DOM. */
export function ToggleProvider({ value, children }: ToggleProviderProps): ReactElement {
  if (process.env.NODE_ENV !== 'production' && !(value && coreOf(value))) {
    throw new Error(
      'toggle-kit: the `value` of <Toggle.Provider> must be the object that a toggle hook ' +
        'returned, such as useToggle(). For a boolean, use <Toggle on={…}>.',
    )
  }
  return useProvider(value, children)
}
