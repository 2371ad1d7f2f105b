// HTML cannot ask for one checkbox of several, so each is required until one is on. This is set on
// the elements and not rendered, because in the server's HTML nothing could take it back.
import type { Items } from './items.js'

/** React writes `required=""`, so this value tells the group's attribute from an item's own. */
const SET_BY_GROUP = 'required'

export function createRequiredWriter(items: Items) {
  let inputs: HTMLInputElement[] = []
  return function writeRequired(isValueMissing: boolean) {
    for (const input of inputs) input.required &&= input.getAttribute('required') !== SET_BY_GROUP
    inputs = isValueMissing ? items.findInputs().filter((input) => !input.required) : []
    for (const input of inputs) input.setAttribute('required', SET_BY_GROUP)
  }
}
