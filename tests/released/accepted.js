// The differences from the pinned release that are meant. Each entry has patterns for the names of
// markups, of states and of an app's CSS. When you pin a newer release, empty this list.
export const PINNED_RELEASE = '436583c'

export const ACCEPTED = []
