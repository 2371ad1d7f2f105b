/**
 * Makes React call `onChange` for the click that is being dispatched. Call it in the capture phase.
 *
 * React skips `onChange` when `checked` equals the last value that was assigned to it or reported.
 * A form reset, a new default and a cancelled click all move a checkbox without an assignment, so
 * React would drop the next click.
 */
export function ensureChangeEvent(checkbox: HTMLInputElement): void {
  const { checked } = checkbox
  // React sees this assignment, of the value from before the click.
  checkbox.checked = !checked
  // It does not see this one, which goes straight to the browser's own setter.
  Reflect.set(Object.getPrototypeOf(checkbox), 'checked', checked, checkbox)
}
