import { ArgTypes, Canvas, DocsContext, DocsStory } from '@storybook/addon-docs/blocks'
import { Fragment, useContext } from 'react'
import accessibility from '../../docs/accessibility.md?raw'
import { Manual } from './manual'

interface TopicProps {
  /** A page of docs/. */
  text: string
  /** The components whose props are listed, by the names that people write. */
  parts?: Record<string, object>
  /** The heading, under Keys in docs/accessibility.md, of the keys that apply. */
  keys?: string
}

function keysOf(heading: string) {
  const section = accessibility.split(/^#+ /m).find((it) => it.startsWith(`${heading}\n`))
  if (!section) throw new Error(`docs/accessibility.md has no heading "${heading}".`)
  return section.slice(heading.length)
}

function Topic({ text, parts, keys }: TopicProps) {
  const [first, ...more] = useContext(DocsContext).componentStories()
  const [opening = '', ...sections] = text.split(/^(?=## )/m)
  return (
    <>
      <Manual text={opening} />
      <Canvas of={first!.moduleExport} />
      <Manual text={sections.join('')} />
      {more.length > 0 && <Manual text="## More examples" />}
      {more.map((story) => (
        <DocsStory key={story.id} of={story.moduleExport} expanded __forceInitialArgs />
      ))}
      {parts && <Manual text="## Props" />}
      {Object.entries(parts ?? {}).map(([name, part]) => (
        <Fragment key={name}>
          <Manual text={`### ${name}`} />
          <ArgTypes of={part} />
        </Fragment>
      ))}
      {keys && <Manual text={`## Keys${keysOf(keys)}`} />}
    </>
  )
}

/** The parameters of a topic's one page: a live example, the text, more examples, props and keys. */
export const topic = (props: TopicProps) => ({ docs: { page: () => <Topic {...props} /> } })
