// Tells whether a checkbox was pressed with Shift. A click's `shiftKey` is not enough: Firefox leaves
// it out for Shift and Space, and passes no Shift-click from a label to its checkbox.
import { afterListeners } from '../dom/after-listeners.js'
import { createRootListener } from '../dom/root-listener.js'

/** A press on one of these in a label is its own, and does not go to the label's checkbox. */
const INTERACTIVE = 'label, a[href], button, input, select, textarea, details'

/** The element that Space is being pressed on with Shift. */
let shiftSpaceTarget: EventTarget | null = null

export const isShiftPress = (click: Event) =>
  (click as MouseEvent).shiftKey || click.target === shiftSpaceTarget

/** Returns a function that starts to listen in an element's page. */
export function createShiftListener(selectsRanges: (control: Element) => boolean) {
  /** The checkbox that a Shift-click is for, whether it is on the box or on its label. */
  function findCheckbox(event: Event) {
    if (!(event as MouseEvent).shiftKey) return
    const pressed = (event.target as Element).closest?.<HTMLLabelElement>(INTERACTIVE)
    const control = pressed?.control ?? pressed
    return control?.matches(':enabled') && selectsRanges(control) ? control : undefined
  }

  return createRootListener({
    keydown(event) {
      const { key, shiftKey, target } = event as KeyboardEvent
      if (key === ' ') shiftSpaceTarget = shiftKey ? target : null
    },

    // The browser clicks the checkbox after this event.
    keyup(event) {
      if ((event as KeyboardEvent).key === ' ') setTimeout(() => (shiftSpaceTarget = null))
    },

    // The browser would select the text from the last click to this one. This also stops the focus.
    mousedown(event) {
      if (findCheckbox(event)) event.preventDefault()
    },

    click(event) {
      const checkbox = findCheckbox(event)
      if (!checkbox) return
      if (event.target === checkbox) return checkbox.focus()
      // This takes the place of the click that the label would pass on.
      afterListeners(event, () => {
        event.preventDefault()
        checkbox.dispatchEvent(new MouseEvent('click', event))
      })
    },
  })
}
