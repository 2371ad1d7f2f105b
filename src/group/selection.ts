// The rules for which values are on. Each function returns the same array when nothing changes.

export type Values = readonly string[]

export interface Rules {
  multiple: boolean
  keepOne: boolean
}

export function turnOn(values: Values, targets: Values, { multiple }: Rules): Values {
  const already = new Set(values)
  const added = targets.filter((target) => !already.has(target))
  if (added.length === 0) return values
  return multiple ? [...values, ...added] : added
}

export function turnOff(values: Values, targets: Values, { keepOne }: Rules): Values {
  const removed = new Set(targets)
  const rest = values.filter((value) => !removed.has(value))
  const next = keepOne && rest.length === 0 ? values.slice(0, 1) : rest
  return next.length === values.length ? values : next
}

export function replace(values: Values, next: Values): Values {
  const wanted = new Set(next)
  const same = wanted.size === new Set(values).size && values.every((value) => wanted.has(value))
  return same ? values : [...wanted]
}
