// Keeps the reader's place on a docs page through Back, a reload and a change in the toolbar.
// The browser cannot: the history is the window's, and the page is in a frame, where Storybook
// renders it anew each time. So each history entry gets an id, and a place is stored under that.
import { useLayoutEffect } from 'react'

/** A place is measured from its section, since the demos above it can change their height. */
interface Place {
  sectionId: string
  distance: number
}

const SECTIONS = '.sbdocs-content :is(h1, h2, h3, h4, .sb-anchor)[id]:not(.demo *)'
const ENTRY_ADDED = 'toggle-kit/entry-added'

const pageOf = ({ search }: URL | Location) => new URLSearchParams(search).get('path')

/** Runs in Storybook's manager. Gives the history one entry, with an id, for each of the reader's moves. */
export function trackHistory() {
  const pushState = history.pushState.bind(history)
  const replaceState = history.replaceState.bind(history)
  const newId = () => String(Math.random())

  // Storybook writes `#section&globals=theme:dark`, which names no section.
  function withHashLast(address?: string | URL | null) {
    const { href } = new URL(address ?? location.href, location.href)
    return new URL(href.replace(/(#[^&]*)(&.*)/, '$2$1'))
  }

  history.replaceState = (state, unused, address) => {
    const entryId = history.state?.entryId ?? newId()
    replaceState({ ...state, entryId }, unused, withHashLast(address))
  }
  // Storybook also pushes the address that it is at, whenever a page with a section renders.
  history.pushState = (state, unused, address) => {
    const url = withHashLast(address)
    const isSamePlace = pageOf(url) === pageOf(location) && url.hash === location.hash
    // Storybook's router keeps the state that `useSiteLinks` passes under `usr`.
    if (isSamePlace && !state?.usr?.isLink) return history.replaceState(state, unused, url)
    pushState({ ...state, entryId: newId() }, unused, url)
    dispatchEvent(new Event(ENTRY_ADDED))
  }
  history.replaceState(history.state, '')
}

const findSections = () => [...document.querySelectorAll(SECTIONS)]
const storageKey = () => `place:${parent.history.state?.entryId}`
const topOf = (id: string) =>
  (document.getElementById(id) ?? document.documentElement).getBoundingClientRect().top

function savePlace() {
  const ids = findSections().map(({ id }) => id)
  const sectionId = ids.filter((id) => topOf(id) <= 0).at(-1) ?? ''
  const place: Place = { sectionId, distance: -topOf(sectionId) }
  sessionStorage.setItem(storageKey(), JSON.stringify(place))
}

/** Scrolls to the stored place, or else to the section that the address names, or the top. */
function restorePlace() {
  // Storybook scrolls to the address's section after each render, even if the reader has moved on.
  for (const section of findSections()) section.scrollIntoView = () => {}

  const sectionId = decodeURIComponent(parent.location.hash.slice(1))
  const stored = sessionStorage.getItem(storageKey())
  const place: Place = stored ? JSON.parse(stored) : { sectionId, distance: 0 }
  scrollBy(0, topOf(place.sectionId) + place.distance)
}

/** For a docs page. Holds it at its place while its demos render, until the reader takes over. */
export function useReadingPlace() {
  useLayoutEffect(() => {
    if (!frameElement) return
    const page = pageOf(parent.location)
    // The address changes before the next page replaces this one.
    const isCurrentPage = () => pageOf(parent.location) === page
    let held: { y: number; height: number } | undefined

    function hold() {
      if (!isCurrentPage()) return
      restorePlace()
      held = { y: scrollY, height: document.body.offsetHeight }
    }
    function release() {
      held = undefined
    }
    function onScroll() {
      // The browser also reports our own scroll, and the one that a change of height causes.
      if (held && (scrollY === held.y || document.body.offsetHeight !== held.height)) return
      release()
      if (isCurrentPage()) savePlace()
    }

    const listeners = new AbortController()
    const options = { signal: listeners.signal, passive: true }
    for (const type of ['popstate', ENTRY_ADDED]) parent.addEventListener(type, hold, options)
    for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, release, options)
    addEventListener('scroll', onScroll, options)
    const observer = new ResizeObserver(() => held && hold())
    observer.observe(document.body)
    hold()
    return () => {
      listeners.abort()
      observer.disconnect()
    }
  }, [])
}
