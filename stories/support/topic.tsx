import { Canvas, DocsContext } from '@storybook/addon-docs/blocks'
import { useContext } from 'react'
import { Manual } from './manual'

const STORY_COMMENT = /^<!-- story: (\w+) -->$/m

/** Shows a page of docs/, with a live story wherever the page has a comment that names one. */
function Topic({ text }: { text: string }) {
  const stories = useContext(DocsContext).componentStories()
  const simplify = (name: string) => name.replaceAll('-', '').toLowerCase()

  // Splitting on a pattern with a group leaves the stories' names at the odd indexes.
  return text.split(STORY_COMMENT).map((part, index) => {
    if (index % 2 === 0) return <Manual key={index} text={part} />
    const story = stories.find(({ id }) => simplify(id.split('--')[1]!) === simplify(part))
    if (!story) throw new Error(`This page's stories file exports no story named ${part}.`)
    return <Canvas key={index} of={story.moduleExport} />
  })
}

/** The parameters that make a page of docs/ the docs page of a stories file. */
export const topic = (text: string) => ({ docs: { page: () => <Topic text={text} /> } })
