'use client'

import { useCallback, useState, type ChangeEvent, type SetStateAction } from 'react'
import { isEvent } from './values.js'

/** A value, an updater, or the change event of a field. */
export type InputChange<T> =
  SetStateAction<T> | ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>

/** The value of a field, with a setter that can be its `onChange`. */
export function useInputState<T>(initial: T): [T, (change: InputChange<T>) => void] {
  const [value, setValue] = useState(initial)
  const set = useCallback((change: InputChange<T>) => {
    if (!isEvent(change)) return setValue(change)
    const field = change.target as HTMLInputElement
    setValue((field.type === 'checkbox' ? field.checked : field.value) as T)
  }, [])
  return [value, set]
}
