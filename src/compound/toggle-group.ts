'use client'

import { groupParts } from './toggle-group-parts.js'
import { ToggleGroupRoot } from '../group/root.js'

/** Keeps the values of several toggles. Renders one `<div role="group">`, or your own element. */
export const ToggleGroup = /* @__PURE__ */ Object.assign(ToggleGroupRoot, groupParts)
