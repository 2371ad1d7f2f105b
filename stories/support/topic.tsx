import { Canvas, DocsContext } from '@storybook/addon-docs/blocks'
import type { StoryObj } from '@storybook/react-vite'
import { useContext } from 'react'
import { EXAMPLE_BLOCK } from './blocks'
import { Prose } from './manual'
import { withHeadingIds } from './markdown'

/** Shows a page of docs/, with each example's story in the place of its code block. */
export function Topic({ text, stories }: { text: string; stories: StoryObj[] }) {
  // Splitting on a pattern with a group leaves the examples' paths at the odd indexes.
  const parts = withHeadingIds(text).split(EXAMPLE_BLOCK)
  return parts.map((part, index) => {
    if (index % 2 === 0) return <Prose key={index} text={part} />
    const story = stories.find(({ parameters }) => parameters?.file === part)
    if (!story) throw new Error(`This page has no story for ${part}.`)
    return <Canvas key={index} of={story} />
  })
}

function TopicOfStoriesFile({ text }: { text: string }) {
  const stories = useContext(DocsContext).componentStories()
  return <Topic text={text} stories={stories.map(({ moduleExport }) => moduleExport)} />
}

/** The parameters that make a page of docs/ the docs page of a stories file. */
export const topic = (text: string) => ({
  docs: { page: () => <TopicOfStoriesFile text={text} /> },
})
