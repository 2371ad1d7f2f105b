/** Turns some values on or off, by the rules of the group or the accordion that made it. */
export type ValuesChange = (values: readonly string[]) => readonly string[]

/**
 * For as long as `onValueChange` runs, this has the change that led to the array it was given. A hook
 * that knows a newer value than the one on screen can then make the same change to that.
 */
export const reportedChanges = /* @__PURE__ */ new WeakMap<object, ValuesChange>()
