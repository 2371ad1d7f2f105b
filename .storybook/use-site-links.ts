import { useLayoutEffect } from 'react'
import { NAVIGATE_URL } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

function followLink(event: MouseEvent) {
  const href = (event.target as Element).closest('a:not(.demo *)')?.getAttribute('href')
  if (!href?.startsWith('#') && !href?.startsWith('?path=')) return
  // Storybook's own handlers would cancel a Ctrl-click.
  event.stopPropagation()
  const asksForNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
  if (asksForNewTab) return

  event.preventDefault()
  addons.getChannel().emit(NAVIGATE_URL, href, { state: { isLink: true } })
  // As after a plain link to a section, Tab goes on from there.
  const section = document.getElementById(decodeURIComponent(href.slice(1)))
  section?.setAttribute('tabindex', '-1')
  section?.focus({ preventScroll: true })
}

/**
 * A docs page is in a frame, and its links are meant for the window around it. That goes for the
 * contents list and the icons beside the headings too, which Storybook renders.
 */
export function useSiteLinks() {
  useLayoutEffect(() => {
    // Without a base, a link that is opened in a new tab leads to the bare frame, with no sidebar.
    const base = document.createElement('base')
    base.href = `./?path=/docs/${new URLSearchParams(location.search).get('id')}`
    document.head.prepend(base)
    addEventListener('click', followLink, { capture: true })
    return () => {
      base.remove()
      removeEventListener('click', followLink, { capture: true })
    }
  }, [])
}
