'use client'

import { basicParts } from '../toggle/basic-parts.js'
import { ToggleRoot, type ToggleProps } from '../toggle/root.js'

// The main entry assigns its parts to `ToggleRoot` itself. A wrapper keeps the two `Toggle`s apart.
/** Keeps an on/off value for `Toggle.On`, `Toggle.Off` and `Toggle.Button` inside it. */
export const Toggle = /* @__PURE__ */ Object.assign(function Toggle(props: ToggleProps) {
  return <ToggleRoot {...props} />
}, basicParts)
