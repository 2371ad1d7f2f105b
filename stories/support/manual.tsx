import { Markdown } from '@storybook/addon-docs/blocks'

/** Where each page of docs/ is shown, if not under Manual. */
const PAGE_IDS: Record<string, string> = {
  api: 'toggle',
  forms: 'switch-and-forms',
  disclosure: 'disclosure',
  groups: 'groups',
  'state-sources': 'state',
  theme: 'theme',
  styling: 'styling',
  hooks: 'hooks-which-one',
}

/** Shows text from docs/, with its links to the other pages pointed at their place in Storybook. */
export function Manual({ text }: { text: string }) {
  const linked = text.replace(
    /\]\(([\w-]+)\.md/g,
    (_, page: string) => `](?path=/docs/${PAGE_IDS[page] ?? `manual-${page}`}--docs`,
  )
  return <Markdown>{linked}</Markdown>
}
