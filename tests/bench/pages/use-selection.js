import { useState } from 'react'

/** The state that an app keeps by hand, for a library that has no group of checkboxes. */
export function useSelection(names) {
  const [chosen, setChosen] = useState(() => new Set())
  const setAll = (on) => setChosen(new Set(on ? names : []))
  const setOne = (name, on) =>
    setChosen(new Set(names.filter((it) => (it === name ? on : chosen.has(it)))))
  return { chosen, setAll, setOne }
}
