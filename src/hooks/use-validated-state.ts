'use client'

import { useState, type Dispatch, type SetStateAction } from 'react'

/** A value, and whether `validate` accepts it. An invalid value is kept too. */
export function useValidatedState<T>(
  initial: T,
  validate: (value: T) => boolean,
): [[value: T, isValid: boolean], Dispatch<SetStateAction<T>>] {
  const [value, set] = useState(initial)
  return [[value, validate(value)], set]
}
