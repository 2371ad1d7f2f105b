'use client'

import type { ToggleAction } from '../core/reducer.js'
import type { ToggleApi, ToggleOptions } from '../core/types.js'
import { useApi } from '../core/use-api.js'
import { getStoreDefault, type ToggleStore } from './store.js'
import { useExternalValue } from './use-external-value.js'

/** The options of `useSharedToggle`. The value and its default belong to the store. */
export type SharedToggleOptions = Omit<ToggleOptions, 'on' | 'defaultOn'>

/** Reads and changes a store from `createToggleStore`. A server render sees its default. */
export function useSharedToggle(store: ToggleStore, options?: SharedToggleOptions): ToggleApi {
  const defaultOn = getStoreDefault(store)
  const {
    value: on,
    isShowingServerValue,
    skipTransition,
  } = useExternalValue(store.subscribe, store.get, defaultOn)
  const getDisplayed = () => (isShowingServerValue() ? defaultOn : store.get())
  function set(next: boolean, action: ToggleAction) {
    if (action.type === 'TOGGLE') skipTransition()
    store.set(next)
  }
  return useApi({ ...options, on, defaultOn }, { getLatest: store.get, getDisplayed, set }, on)
}
