// The differences from the pinned release that are meant. An entry names markups, states and apps
// in full, and accepts each combination of them. The test fails if one of those does not differ.
// When you pin a newer release, empty this list.
export const PINNED_RELEASE = '4cdd98e'

export const ACCEPTED = []
