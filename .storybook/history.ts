// Whenever a page renders, Storybook writes the toolbar's choices to its address. It has no option
// for that, and gets two things wrong when the address names a section. This file corrects both.

type Address = string | URL | null | undefined

const pushState = history.pushState.bind(history)
const replaceState = history.replaceState.bind(history)

/** Storybook writes `#section&globals=theme:dark`, which names no section. */
function withHashLast(address: Address) {
  const { href } = new URL(address ?? location.href, location.href)
  return href.replace(/(#[^&]*)(&.*)/, '$2$1')
}

const pageOf = (href: string) => new URL(href).searchParams.get('path')

history.replaceState = (state, unused, address) => {
  replaceState(state, unused, withHashLast(address))
}

// Storybook adds a second entry for the section, so Back would take two presses. It also does not
// scroll on Back within a page. So the history gets one entry for each page, and none for sections.
history.pushState = (state, unused, address) => {
  const href = withHashLast(address)
  if (pageOf(href) === pageOf(location.href)) replaceState(state, unused, href)
  else pushState(state, unused, href)
}
