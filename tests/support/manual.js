import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout } from './pack.js'

export const pages = [
  'README.md',
  ...readdirSync(join(checkout, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

/** The code blocks of one language in a page of the README or the manual. */
export function examplesIn(page, language = 'tsx') {
  const blocks = readFileSync(join(checkout, page), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)
  return [...blocks].filter(([, name]) => name === language).map(([, , code]) => code)
}
