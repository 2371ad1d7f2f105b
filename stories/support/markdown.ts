// Turns the Markdown of docs/, which is written for GitHub, into what Storybook needs.
import GithubSlugger from 'github-slugger'

/** Each page of docs/ is shown under its own name, except these. */
const PAGE_IDS: Record<string, string> = {
  'state-sources': 'state',
  choose: 'choose-a-part',
  hooks: 'hooks-overview',
  accessibility: 'manual-accessibility',
  architecture: 'manual-architecture',
  migrating: 'manual-migrating',
  performance: 'manual-performance',
  'server-rendering': 'manual-server-rendering',
  testing: 'manual-testing',
}

/** Points the links to pages and recipes at their place in Storybook. */
export function withSiteLinks(text: string) {
  return (
    text
      .replace(
        /\]\(([\w-]+)\.md/g,
        (_, page: string) => `](?path=/docs/${PAGE_IDS[page] ?? page}--docs`,
      )
      // A recipe's story has the name of its file, and Storybook gives each story this anchor.
      .replace(
        /\]\(\.\.\/stories\/recipes\/examples\/([\w-]+)\.tsx/g,
        '](?path=/docs/recipes--docs#anchor--recipes--$1',
      )
  )
}

/** Code blocks are matched too, so that a `# comment` in one is not taken for a heading. */
const CODE_BLOCK_OR_HEADING = /^```[^]*?^```|^(#+) (.+)/gm

/**
 * Gives each heading of a whole page the id that it has on GitHub, so that one link works in both.
 * A second "Toggle" is `toggle-1` there, where Storybook would repeat the first one's id.
 */
export function withHeadingIds(page: string) {
  const slugger = new GithubSlugger()
  return page.replace(CODE_BLOCK_OR_HEADING, (match, hashes?: string, title?: string) => {
    if (!hashes || !title) return match
    const tag = `h${hashes.length}`
    return `<${tag} id="${slugger.slug(title)}">${title}</${tag}>`
  })
}
