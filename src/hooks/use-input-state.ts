'use client'

import { useCallback, useState, type ChangeEvent, type SetStateAction } from 'react'
import { isEvent } from './values.js'

/** A value, an updater, or the change event of a field. */
export type InputChange<T> =
  SetStateAction<T> | ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>

function readField(field: HTMLInputElement | HTMLSelectElement) {
  if (field.type === 'checkbox') return (field as HTMLInputElement).checked
  if (field.type !== 'select-multiple') return field.value
  return [...(field as HTMLSelectElement).selectedOptions].map((option) => option.value)
}

/** The value of a field, with a setter that can be its `onChange`. */
export function useInputState<T>(initial: T): [T, (change: InputChange<T>) => void] {
  const [value, setValue] = useState(initial)
  const set = useCallback((change: InputChange<T>) => {
    if (!isEvent(change)) return setValue(change)
    setValue(readField(change.target as HTMLInputElement | HTMLSelectElement) as T)
  }, [])
  return [value, set]
}
