import type { ReactNode } from 'react'
import type { GroupContextValue } from './context.js'

// A mounted group writes hidden inputs of its own before React has removed these. An effect of the
// app's could read the form in between, so they are disabled as soon as they are attached.
function disable(input: HTMLInputElement | null) {
  if (input) input.disabled = true
}

/**
 * A group's form entries until it has mounted: in the server's HTML, and in an <Activity> that has
 * never been shown. Render it after the items, whose radios and checkboxes submit themselves.
 */
export function InitialEntries({ core, onValues, name, form }: GroupContextValue): ReactNode {
  return [...onValues].map((value) => (
    <input
      key={value}
      ref={disable}
      type="hidden"
      {...{ name, value, form }}
      disabled={core.entries.renderedInputTypes.has(value)}
      autoComplete="off"
      // An input under a Suspense boundary may not have been rendered yet when this hydrates.
      suppressHydrationWarning
    />
  ))
}
