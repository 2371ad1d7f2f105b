'use client'

import type { ToggleApi, ToggleOptions } from './types.js'
import { useApi } from './use-api.js'
import { useValue } from './use-value.js'
import { checkHasCallback } from './warnings.js'

/**
 * Keeps an on/off value in React state. Takes the initial value, or options. For the pair
 * `[on, toggle]`, import `useToggle` from `toggle-kit/hooks`.
 */
export function useToggle(initial?: boolean | ToggleOptions): ToggleApi {
  const options = initial && typeof initial === 'object' ? initial : { defaultOn: initial }
  if (process.env.NODE_ENV !== 'production') checkHasCallback(options)

  const controlledOn = options.on === undefined ? undefined : !!options.on
  const [on, cell] = useValue(controlledOn, !!options.defaultOn)
  return useApi(options, cell, on)
}
