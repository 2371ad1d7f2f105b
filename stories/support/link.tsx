import type { ComponentProps } from 'react'

/** A plain link, in place of Storybook's. `.storybook/use-site-links.ts` handles its clicks. */
export const Link = (props: ComponentProps<'a'>) => <a {...props} />
