// The server's HTML works before React has loaded, so a user can change an input before hydration.
// The browser can too, by restoring the form on Back. React hears of neither.

/** Call this from the ref callback of an input that was changed before hydration. */
export function afterHydration(forceUpdate: () => void, callback: () => void): void {
  // An update here makes React run passive effects at once. Form libraries subscribe in those, and
  // would otherwise miss the replayed click.
  forceUpdate()
  queueMicrotask(callback)
}

/** Clicks an input, so that the app's handlers hear of the change and can refuse it. */
export function replayClick(input: HTMLInputElement): void {
  if (input.matches(':disabled')) return
  // `input.click()` would do nothing if the user's own click is still being dispatched.
  input.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
}
