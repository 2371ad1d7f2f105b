import { useMemo } from 'react'
import { checkValueProps } from './checks.js'
import type { Values } from '../selection/values.js'
import type { AnyGroupProps } from './types.js'

const EMPTY: Values = []

function useArray(value: Values | string | null | undefined): Values {
  return useMemo(() => (typeof value === 'string' ? [value] : (value ?? EMPTY)), [value])
}

/** Inside a group the value is always an array. This converts the props of a `single` group. */
export function useArrayProps(props: AnyGroupProps) {
  checkValueProps(props)
  const value = useArray(props.value)
  return {
    value: props.value === undefined ? undefined : value,
    defaultValue: useArray(props.defaultValue),
    onValueChange: props.single
      ? props.onValueChange && ((values: string[]) => props.onValueChange?.(values[0] ?? null))
      : props.onValueChange,
  }
}
