import {
  CodeOrSourceMdx,
  HeadersMdx,
  Markdown,
  Source,
  type SourceProps,
} from '@storybook/addon-docs/blocks'
import { PROPS_BLOCK } from './blocks'
import { Link } from './link'
import { withHeadingIds, withSiteLinks } from './markdown'

/** Storybook always shows a demo's code on a dark ground, so the other blocks get one too. */
function Code({ className, children }: { className?: string; children: string }) {
  const language = className?.match(/lang-(\w+)/)?.[1]
  if (!language) return <CodeOrSourceMdx>{children}</CodeOrSourceMdx>
  const highlighting = (language === 'sh' ? 'bash' : language) as NonNullable<
    SourceProps['language']
  >
  return <Source dark code={children} language={highlighting} />
}

// Any overrides replace all of Storybook's, so its headings are listed again.
const overrides = { ...HeadersMdx, a: Link, code: Code }

/** Shows a stretch of a page of docs/. Its headings must have their ids already. */
export function Prose({ text }: { text: string }) {
  const marked = withSiteLinks(text).replace(
    PROPS_BLOCK,
    (block) => `\0${block.replace(/.*\n/, '')}\0`,
  )
  // The tables of props are at the odd indexes.
  return marked.split('\0').map((part, index) => (
    <div key={index} className={index % 2 === 1 ? 'props' : undefined}>
      <Markdown options={{ overrides }}>{part}</Markdown>
    </div>
  ))
}

/** Shows a page of docs/ that has no live examples. */
export const Manual = ({ text }: { text: string }) => <Prose text={withHeadingIds(text)} />
