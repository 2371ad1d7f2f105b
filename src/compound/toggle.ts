'use client'

import { toggleParts } from './toggle-parts.js'
import { ToggleRoot } from '../toggle/root.js'

/** Keeps an on/off value for the parts inside it: `Toggle.On`, `Toggle.Button` and the rest. */
export const Toggle = /* @__PURE__ */ Object.assign(ToggleRoot, toggleParts)
