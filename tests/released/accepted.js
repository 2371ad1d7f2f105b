// The differences from the pinned release that are meant. An entry has `markups`, `states` and `apps`,
// each a list of full names, and a `reason`. It accepts each combination of them, and the test fails
// if one of those does not differ. When you pin a newer release, empty this list.
export const PINNED_RELEASE = 'daae54d'

export const ACCEPTED = []
