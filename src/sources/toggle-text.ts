/** Patterns for the stored texts that mean on, off, or no choice. Other text is an error. */
export type Spellings = { on: RegExp; off: RegExp; unset?: RegExp }

export const ON_WORDS = 'true|1|on|yes'
export const OFF_WORDS = 'false|0|off|no'

/** Matches the words in any letter case, with spaces or JSON quotes around them. */
export const createPattern = (words: string) =>
  new RegExp(`^\\s*("?)\\s*(${words})\\s*\\1\\s*$`, 'i')

export const SPELLINGS: Spellings = {
  on: /* @__PURE__ */ createPattern(ON_WORDS),
  off: /* @__PURE__ */ createPattern(OFF_WORDS),
}

/** Returns the value that stored text stands for, or undefined when it stands for none. */
export function parseText(text: string | null, { on, off }: Spellings): boolean | undefined {
  if (text === null) return undefined
  return on.test(text) ? true : off.test(text) ? false : undefined
}
