// The entry for server components. To them a client component is an opaque reference, so they
// cannot read `Toggle.On` from it. Here the parts are properties of a plain function instead.
import { renderServerRoot } from '../toggle/server-root.js'
import { basicParts } from '../toggle/basic-parts.js'
import type { ToggleProps } from '../toggle/root.js'

export * from './exports.js'

/** Keeps an on/off value for `Toggle.On`, `Toggle.Off` and `Toggle.Button` inside it. */
export const Toggle = /* @__PURE__ */ Object.assign(
  (props: ToggleProps) => renderServerRoot(props),
  basicParts,
)
