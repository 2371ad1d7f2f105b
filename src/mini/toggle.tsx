'use client'

import { basicParts } from '../toggle/basic-parts.js'
import { ToggleRoot, type ToggleProps } from '../toggle/root.js'

// The main entry puts all its parts on `ToggleRoot` itself, so these go on a function around it.
/** Keeps an on/off value for `Toggle.On`, `Toggle.Off` and `Toggle.Button` inside it. */
export const Toggle = /* @__PURE__ */ Object.assign(function Toggle(props: ToggleProps) {
  return <ToggleRoot {...props} />
}, basicParts)
