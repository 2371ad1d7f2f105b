import { useState, type ReactNode } from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'

interface InitialEntriesProps {
  name: string
  form: string | undefined
  values: ReadonlySet<string>
  /** Values that have a radio or a checkbox, which submits itself. */
  valuesWithInput: ReadonlySet<string>
}

// A mounted group writes hidden inputs of its own before React has removed these. An effect of the
// app's could read the form in between, so they are disabled as soon as they are attached.
function disable(input: HTMLInputElement | null) {
  if (input) input.disabled = true
}

/**
 * A group's form entries until it has mounted: in the server's HTML, and in an <Activity> that has
 * never been shown. Render it after the items, so that `valuesWithInput` is complete.
 */
export function InitialEntries({
  name,
  form,
  values,
  valuesWithInput,
}: InitialEntriesProps): ReactNode {
  const [hasMounted, setHasMounted] = useState(false)
  useLayoutEffect(() => setHasMounted(true), [])

  if (hasMounted) return null
  return [...values].map((value) => (
    <input
      key={value}
      ref={disable}
      type="hidden"
      name={name}
      value={value}
      form={form}
      disabled={valuesWithInput.has(value)}
      autoComplete="off"
      // `valuesWithInput` lacks any input under a Suspense boundary that has not hydrated yet.
      suppressHydrationWarning
    />
  ))
}
