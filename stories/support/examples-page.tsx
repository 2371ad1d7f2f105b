import { Description, DocsContext, DocsStory, Title } from '@storybook/addon-docs/blocks'
import { useContext } from 'react'

/** A docs page for stories that show hooks or recipes, and so have no prop table. */
export function ExamplesPage() {
  // Storybook's `<Stories>` always adds a heading, which would be an entry of the contents list.
  const stories = useContext(DocsContext).componentStories()
  return (
    <>
      <Title />
      <Description />
      {stories.map(({ id, moduleExport }) => (
        <DocsStory key={id} of={moduleExport} />
      ))}
    </>
  )
}
