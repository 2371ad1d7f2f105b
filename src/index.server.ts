// The entry for server components. To them a client component is an opaque reference, so they
// cannot read `Toggle.On` from it. Here the parts are properties of plain functions instead, which
// render the client roots.
import { createElement } from 'react'
import { groupParts } from './compound/toggle-group-parts.js'
import { TogglePanel } from './disclosure/server-panel.js'
import { ToggleGroupRoot } from './group/root.js'
import type { ToggleGroupProps } from './group/types.js'
import { renderServerRoot } from './toggle/server-root.js'
import { toggleParts } from './compound/toggle-parts.js'
import type { ToggleProps } from './toggle/root.js'

export * from './exports.js'
export { Accordion } from './compound/server-accordion.js'
export { TogglePanel } from './disclosure/server-panel.js'

/** Keeps an on/off value for the parts inside it: `Toggle.On`, `Toggle.Button` and the rest. */
export const Toggle = /* @__PURE__ */ Object.assign(
  (props: ToggleProps) => renderServerRoot(props),
  toggleParts,
  { Panel: TogglePanel },
)

/** Keeps the values of several toggles. Renders one `<div role="group">`, or your own element. */
export const ToggleGroup = /* @__PURE__ */ Object.assign(
  (props: ToggleGroupProps) => createElement(ToggleGroupRoot, props),
  groupParts,
)
