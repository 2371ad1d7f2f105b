import { Markdown } from '@storybook/addon-docs/blocks'

const PAGE_IDS: Record<string, string> = { hooks: 'hooks-which-one' }

/** Shows a page of docs/, with its links to the other pages pointed at their place in Storybook. */
export function Manual({ text }: { text: string }) {
  const linked = text.replace(
    /\]\(([\w-]+)\.md/g,
    (_, page: string) => `](?path=/docs/${PAGE_IDS[page] ?? `manual-${page}`}--docs`,
  )
  return <Markdown>{linked}</Markdown>
}
