// Whenever a page renders, Storybook writes the toolbar's choices to its address. It has no option
// for that, and gets two things wrong when the address names a section. This file corrects both.

const pushState = history.pushState.bind(history)
const replaceState = history.replaceState.bind(history)

const withoutHash = (url: string | URL) => new URL(url, location.href).href.split('#')[0]

// It adds a second history entry for the section, so Back would take two presses. It also does not
// scroll on Back within a page. So the history gets one entry for each page, and none for sections.
history.pushState = (state, unused, url) => {
  const isSamePage = !url || withoutHash(url) === withoutHash(location.href)
  if (isSamePage) replaceState(state, unused, url)
  else pushState(state, unused, url)
}

// It writes `#section&globals=theme:dark`, which names no section. The hash belongs at the end.
history.replaceState = (state, unused, url) => {
  replaceState(state, unused, url && String(url).replace(/(#[^&]*)(&.*)/, '$2$1'))
}
