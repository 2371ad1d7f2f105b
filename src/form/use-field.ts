import { useCallback, useInsertionEffect, type Ref, type RefCallback } from 'react'
import type { Field, FieldProps } from './field.js'

/** Takes a field through React's commits. Returns the input's ref, which also serves the caller's. */
export function useField<Props extends FieldProps>(
  field: Field<Props>,
  props: Props,
  ref: Ref<HTMLInputElement>,
  refresh: (fresh: object) => void,
): RefCallback<HTMLInputElement> {
  // Only insertion effects run inside a hidden <Activity>, whose fields are still submitted.
  useInsertionEffect(() => field.commit(props))
  return useCallback((input) => field.attach(input, ref, refresh), [field, ref, refresh])
}
