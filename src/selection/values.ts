// The rules for which values are on. Each function returns the same array when nothing changes.

export type Values = readonly string[]

export interface SelectionRules {
  multiple: boolean
  keepOne: boolean
}

const sets = new WeakMap<Values, ReadonlySet<string>>()

/** Cached, because every item looks itself up in the same array. */
export function toSet(values: Values): ReadonlySet<string> {
  if (!sets.has(values)) sets.set(values, new Set(values))
  return sets.get(values)!
}

export function turnOn(values: Values, itemValues: Values, { multiple }: SelectionRules): Values {
  const added = itemValues.filter((value) => !toSet(values).has(value))
  if (added.length === 0) return values
  return multiple ? [...values, ...added] : added
}

export function turnOff(values: Values, itemValues: Values, { keepOne }: SelectionRules): Values {
  const removed = new Set(itemValues)
  const rest = values.filter((value) => !removed.has(value))
  const next = keepOne && rest.length === 0 ? values.slice(0, 1) : rest
  return next.length === values.length ? values : next
}

export function replaceValues(values: Values, next: Values): Values {
  const wanted = new Set(next)
  const isSame = wanted.size === new Set(values).size && values.every((value) => wanted.has(value))
  return isSame ? values : [...wanted]
}
