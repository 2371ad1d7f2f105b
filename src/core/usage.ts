// Records how the app has used each toggle. A panel reads this before it turns its toggle on, so as
// not to tick a box that only the user should. The records are made during a render, and never removed.
import type { ToggleCore } from './core.js'

/** The app's own code has been given the toggle, and so may read its value. */
export const heldByApp = /* @__PURE__ */ new WeakSet<ToggleCore>()

/** A switch, a checkbox or a radio has shown it. */
export const shownAsCheckable = /* @__PURE__ */ new WeakSet<ToggleCore>()

/** One of those had a `name` or a handler of its own. */
export const reportedByControl = /* @__PURE__ */ new WeakSet<ToggleCore>()

export function recordCheckable(
  core: ToggleCore,
  props: { name?: unknown; onChange?: unknown; onClick?: unknown },
): void {
  shownAsCheckable.add(core)
  if (props.name || props.onChange || props.onClick) reportedByControl.add(core)
}
