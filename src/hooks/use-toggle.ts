'use client'

import { useState } from 'react'
import { useToggle as useToggleApi } from '../core/use-toggle.js'

/** A boolean, and a function that flips it, whatever that is given. */
export function useToggle(initial: boolean | (() => boolean) = false): [boolean, () => void] {
  const [defaultOn] = useState(initial)
  const { on, toggle } = useToggleApi({ defaultOn })
  return [on, toggle]
}
