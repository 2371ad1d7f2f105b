import type { ToggleField } from './toggle-field.js'

// In a file of its own, so that a group of buttons can import it without bundling `ToggleField`.
export const fieldsByInput = new WeakMap<EventTarget, ToggleField>()
