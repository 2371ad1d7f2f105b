import { useEffect } from 'react'

const READER_EVENTS = ['wheel', 'pointerdown', 'keydown']

function scrollToSection() {
  // A docs page is in a frame, and the address that names the section is the window's around it.
  const { hash } = (frameElement?.ownerDocument ?? document).location
  document.getElementById(decodeURIComponent(hash.slice(1)))?.scrollIntoView()
}

/**
 * Keeps the section that the address names at the top, until the reader takes over. Storybook
 * scrolls to it only once, before the demos above it have rendered and pushed it down.
 */
export function useScrollToSection() {
  useEffect(() => {
    const observer = new ResizeObserver(scrollToSection)
    function stop() {
      observer.disconnect()
      for (const type of READER_EVENTS) removeEventListener(type, stop)
    }
    observer.observe(document.body)
    for (const type of READER_EVENTS) addEventListener(type, stop, { passive: true })
    return stop
  }, [])
}
