import { Markdown } from '@storybook/addon-docs/blocks'

/** Where each page of docs/ is shown, if not under Manual. */
const PAGE_IDS: Record<string, string> = {
  api: 'toggle',
  forms: 'switch-and-checkbox',
  disclosure: 'disclosure',
  groups: 'groups',
  'state-sources': 'state',
  theme: 'theme',
  styling: 'styling',
  hooks: 'hooks-which-one',
}

/** Shows text from docs/, with its links to pages and recipes pointed at their place in Storybook. */
export function Manual({ text }: { text: string }) {
  const linked = text
    .replace(
      /\]\(([\w-]+)\.md/g,
      (_, page: string) => `](?path=/docs/${PAGE_IDS[page] ?? `manual-${page}`}--docs`,
    )
    // A recipe's story has the name of its file.
    .replace(/\]\(\.\.\/stories\/recipes\/examples\/([\w-]+)\.tsx/g, '](?path=/story/recipes--$1')
  return <Markdown>{linked}</Markdown>
}
