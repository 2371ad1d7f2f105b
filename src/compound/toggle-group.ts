'use client'

import { groupParts } from './toggle-group-parts.js'
import { ToggleGroupRoot } from '../group/root.js'

/** Keeps the values of several toggles that belong together. Renders one `<div role="group">`. */
export const ToggleGroup = /* @__PURE__ */ Object.assign(ToggleGroupRoot, groupParts)
