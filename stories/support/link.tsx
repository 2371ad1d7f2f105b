import type { ComponentProps, MouseEvent } from 'react'
import { NAVIGATE_URL } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

/**
 * A link on a docs page. The page is in a frame, so it asks the window around it to navigate.
 * Storybook's own link does that too, but in a new tab it opens the bare frame, with no sidebar.
 */
export function Link({ href = '', ...props }: ComponentProps<'a'>) {
  const isSection = href.startsWith('#')
  if (!isSection && !href.startsWith('?path=')) return <a href={href} {...props} />

  function navigate(event: MouseEvent) {
    const asksForNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
    if (asksForNewTab) return
    event.preventDefault()
    addons.getChannel().emit(NAVIGATE_URL, href)
  }
  const pageId = new URLSearchParams(location.search).get('id')
  const address = isSection ? `./?path=/docs/${pageId}${href}` : `./${href}`
  return <a href={address} onClick={navigate} {...props} />
}
