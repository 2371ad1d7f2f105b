// The spellings that are read. ThemeScript embeds these patterns, so both always agree.
export const ON_TEXT = /^\s*("?)\s*(true|1|on|yes)\s*\1\s*$/i
export const OFF_TEXT = /^\s*("?)\s*(false|0|off|no)\s*\1\s*$/i

/** Returns the value that stored text stands for, or undefined when it stands for none. */
export function parseText(text: string | null): boolean | undefined {
  if (text === null) return undefined
  return ON_TEXT.test(text) ? true : OFF_TEXT.test(text) ? false : undefined
}
