// The entry for server components. They cannot read `Toggle.On` off a client reference, so here
// the parts hang on plain functions that render the client roots.
import { createElement, type ReactNode } from 'react'
import { groupParts } from './compound/toggle-group-parts.js'
import { ToggleGroupRoot } from './group/root.js'
import type { ToggleGroupProps } from './group/types.js'
import { findPanelId } from './disclosure/find-panel-id.js'
import { toggleParts } from './compound/toggle-parts.js'
import { ToggleRoot, type ServerHint, type ToggleProps } from './toggle/root.js'

export * from './exports.js'

/** Keeps an on/off value for the parts inside it: `Toggle.On`, `Toggle.Button` and the rest. */
export const Toggle = /* @__PURE__ */ Object.assign(
  (props: ToggleProps) =>
    createElement<ToggleProps & ServerHint>(ToggleRoot, {
      ...props,
      panelId: findPanelId(props.children as ReactNode),
    }),
  toggleParts,
)

/** Keeps the values of several toggles that belong together. Renders one `<div role="group">`. */
export const ToggleGroup = /* @__PURE__ */ Object.assign(
  (props: ToggleGroupProps) => createElement(ToggleGroupRoot, props),
  groupParts,
)
