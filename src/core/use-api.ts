import { useInsertionEffect, useMemo, useRef } from 'react'
import { createCore, type ToggleCore, type ToggleSource } from './core.js'
import { notify } from './listeners.js'
import { getButtonProps, getInputProps } from './prop-getters.js'
import type { ToggleApi, ToggleOptions } from './types.js'
import { checkOptions } from './warnings.js'

const CORE = Symbol()

/** The key under which the `ToggleApi` of an item holds its group or its accordion. */
export const GROUP = /* @__PURE__ */ Symbol()

/** The core behind a `ToggleApi`, for parts that need more than the public actions. */
export const getCore = (api: ToggleApi) => (api as ToggleApi & { [CORE]: ToggleCore })[CORE]

/** Builds the `ToggleApi` of every hook: it shows `on`, and sends changes to `source`. */
export function useApi(
  options: ToggleOptions,
  source: ToggleSource,
  on: boolean,
  pending = false,
): ToggleApi {
  const core = (useRef<ToggleCore>(null).current ??= createCore(options, source))
  const disabled = !!options.disabled
  const readOnly = !!options.readOnly

  // Insertion effects run before all others, so a child's effect sees the new options.
  useInsertionEffect(() => {
    if (process.env.NODE_ENV !== 'production') checkOptions(options, core.options)
    core.options = options
    core.source = source
    notify(core, 'commit')
  })

  return useMemo(() => {
    // Spreading the actions into `api` would make a mount measurably slower.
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
      getButtonProps: (props?: object) => getButtonProps(core, api, props),
      getInputProps: (props?: object) => getInputProps(core, api, props),
      [CORE]: core,
    } as ToggleApi
    return api
  }, [core, on, disabled, readOnly, pending])
}
