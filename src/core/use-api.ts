import { useInsertionEffect, useMemo, useRef } from 'react'
import { createCore, type Core, type Source } from './core.js'
import { buttonProps, inputProps } from './prop-getters.js'
import type { ToggleApi, ToggleOptions } from './types.js'
import { checkOptions } from './warnings.js'

const CORE = Symbol()

/** The core behind a `ToggleApi`, for parts that need more than the public actions. */
export const coreOf = (api: ToggleApi) => (api as ToggleApi & { [CORE]: Core })[CORE]

/** Builds the `ToggleApi` of every hook: it shows `on`, and sends changes to `source`. */
export function useApi(
  options: ToggleOptions,
  source: Source,
  on: boolean,
  pending = false,
): ToggleApi {
  const core = (useRef<Core>(null).current ??= createCore(options, source))
  const disabled = !!options.disabled
  const readOnly = !!options.readOnly

  // Insertion effects run before all others, so even a child's effect meets the newest options.
  useInsertionEffect(() => {
    if (process.env.NODE_ENV !== 'production') checkOptions(options, core.options)
    core.options = options
    core.source = source
  })

  return useMemo(() => {
    // Listed, as spreading them makes a mount measurably slower.
    const { toggle, turnOn, turnOff, set, reset } = core.actions
    const api = {
      on,
      disabled,
      readOnly,
      pending,
      toggle,
      turnOn,
      turnOff,
      set,
      reset,
      getButtonProps: (props?: object) => buttonProps(core, api, props),
      getInputProps: (props?: object) => inputProps(core, api, props),
      [CORE]: core,
    } as ToggleApi
    return api
  }, [core, on, disabled, readOnly, pending])
}
