import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { withHeadingIds } from '../../stories/support/markdown.ts'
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

/** The links and images of a page whose file or heading is missing from the folder `root`. */
export function brokenLinksIn(page, root) {
  const read = (file) => readFileSync(join(root, file), 'utf8')
  const links = read(page).match(/(?<=\]\(|<img src=")(?!https:)[^)"]+/g) ?? []
  return links.filter((link) => {
    const [path, section] = link.split('#')
    const file = path ? join(dirname(page), path) : page
    if (!existsSync(join(root, file))) return true
    return section !== undefined && !withHeadingIds(read(file)).includes(` id="${section}">`)
  })
}
