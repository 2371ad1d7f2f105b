'use client'

import { forwardRef } from 'react'
import { useStandaloneInput, type SwitchProps } from './use-standalone-input.js'

/** One native checkbox with `role="switch"`. It needs no `<Toggle>`. */
export const Switch = /* @__PURE__ */ forwardRef<HTMLInputElement, SwitchProps>(
  function Switch(props, ref) {
    return useStandaloneInput(props, ref, 'tk-switch', 'switch')
  },
)
