// The stored form of a group's value: JSON for a string, null or an array of strings.
import type { TextFormat } from './use-stored-text.js'

export type GroupValue = readonly string[] | string | null

export interface GroupFormat extends TextFormat {
  isValue: (value: unknown) => value is GroupValue
  /** Returns undefined for no text, and for text that holds no value of this kind. */
  parse: (text: string | null) => GroupValue | undefined
}

/** Text such as `grid` or `25` is the value itself, and is not parsed. */
const isBareText = (text: string) => /^[^"[{]/.test(text) && text !== 'null'

function readValue(text: string): unknown {
  try {
    return isBareText(text) ? text : JSON.parse(text)
  } catch {
    return undefined
  }
}

function createFormat(expected: string, isValue: GroupFormat['isValue']): GroupFormat {
  function parse(text: string | null) {
    if (text === null) return undefined
    const value = readValue(text.trim())
    return isValue(value) ? value : undefined
  }
  const accepts = (text: string) => parse(text) !== undefined
  return { isValue, parse, accepts, expected, fault: 'is of the wrong kind' }
}

export const ONE_VALUE = /* @__PURE__ */ createFormat(
  'a string or null',
  (value) => value === null || typeof value === 'string',
)

export const SEVERAL_VALUES = /* @__PURE__ */ createFormat(
  'an array of strings',
  (value): value is string[] => Array.isArray(value) && value.every((it) => typeof it === 'string'),
)
