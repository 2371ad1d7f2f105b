import { Description, Stories, Title } from '@storybook/addon-docs/blocks'

/** A docs page for stories that show hooks or recipes, and so have no prop table. */
export function ExamplesPage() {
  return (
    <>
      <Title />
      <Description />
      <Stories title="" />
    </>
  )
}
