import { CodeOrSourceMdx, Markdown, Source, type SourceProps } from '@storybook/addon-docs/blocks'
import { PROPS_BLOCK } from './blocks'

/** Each page of docs/ is shown under its own name, except these. */
const PAGE_IDS: Record<string, string> = {
  'state-sources': 'state',
  hooks: 'hooks-which-one',
  accessibility: 'manual-accessibility',
  architecture: 'manual-architecture',
  migrating: 'manual-migrating',
  performance: 'manual-performance',
  'server-rendering': 'manual-server-rendering',
  testing: 'manual-testing',
}

/** Storybook always shows a demo's code on a dark ground, so the other blocks get one too. */
function Code({ className, children }: { className?: string; children: string }) {
  const language = className?.match(/lang-(\w+)/)?.[1]
  if (!language) return <CodeOrSourceMdx>{children}</CodeOrSourceMdx>
  const highlighting = (language === 'sh' ? 'bash' : language) as NonNullable<
    SourceProps['language']
  >
  return <Source dark code={children} language={highlighting} />
}

/** Shows text from docs/, with its links to pages and recipes pointed at their place in Storybook. */
export function Manual({ text }: { text: string }) {
  const linked = text
    .replace(
      /\]\(([\w-]+)\.md/g,
      (_, page: string) => `](?path=/docs/${PAGE_IDS[page] ?? page}--docs`,
    )
    // A recipe's story has the name of its file.
    .replace(/\]\(\.\.\/stories\/recipes\/examples\/([\w-]+)\.tsx/g, '](?path=/story/recipes--$1')
    .replace(PROPS_BLOCK, (block) => `\0${block.replace(/.*\n/, '')}\0`)
  // The tables of props are at the odd indexes.
  return linked.split('\0').map((part, index) => (
    <div key={index} className={index % 2 === 1 ? 'props' : undefined}>
      <Markdown options={{ overrides: { code: Code } }}>{part}</Markdown>
    </div>
  ))
}
