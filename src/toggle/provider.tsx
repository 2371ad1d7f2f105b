'use client'

import { useId, useMemo, type ReactElement, type ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'
import { getCore } from '../core/use-api.js'
import { ToggleContext } from './context.js'
import { markHeldByApp } from './held-by-app.js'

/** Content, or a function of the toggle that returns it. */
export type Content = ReactNode | ((toggle: ToggleApi) => ReactNode)

/** The props of `Toggle.Provider`. */
export interface ToggleProviderProps {
  /** What any of the kit's toggle hooks returned. */
  value: ToggleApi
  /** Parts at any depth, or a function that gets the `ToggleApi`. */
  children?: ReactNode | ((toggle: ToggleApi) => ReactNode)
}

/** Returns the context provider around `content`. It is a hook to keep the tree shallow. */
export function useProviderElement(
  toggle: ToggleApi,
  content: Content,
  panelId?: string,
): ReactElement {
  const children = typeof content === 'function' ? content(markHeldByApp(toggle)) : content
  const defaultPanelId = useId()
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a change of children alone must not render every part
  const context = useMemo(() => ({ toggle, defaultPanelId, children, panelId }), [toggle])
  return <ToggleContext.Provider value={context}>{children}</ToggleContext.Provider>
}

/** Gives the parts inside it a toggle from any of the kit's hooks. Renders no DOM. */
export function ToggleProvider({ value, children }: ToggleProviderProps): ReactElement {
  if (process.env.NODE_ENV !== 'production' && !(value && getCore(value))) {
    throw new Error(
      'toggle-kit: the `value` of <Toggle.Provider> must be the object that a toggle hook ' +
        'returned, such as useToggle(). For a boolean, use <Toggle on={…}>.',
    )
  }
  return useProviderElement(markHeldByApp(value), children)
}
