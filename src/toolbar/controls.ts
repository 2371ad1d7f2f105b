// Which elements share a toolbar's tab stop. Any other control keeps its own, and its arrow keys.

const FOCUSABLE = 'button, a, input, [tabindex]'
const PRESSABLE = 'button, [href], [type=checkbox], [type=button], [type=submit], [type=reset]'

const MENU_TRIGGER = '[aria-haspopup=menu], [aria-haspopup=true]'

/** A button that opens a listbox is a select, whose arrow keys may change its value. */
const SELECT = '[aria-haspopup=listbox]'

/** A role overrides the element: a select may be drawn as `<button role="combobox">`. */
function isPressable(element: Element) {
  const role = element.getAttribute('role')
  return role ? /^(button|link|checkbox|switch)$/.test(role) : element.matches(PRESSABLE)
}

/** A panel, a popover, or anything with a role that is more than a wrapper's, such as a menu. */
const CONTENT =
  '.tk-panel, [popover], dialog, details, [role]:not([role=group], [role=none], [role=presentation])'

/** Returns the buttons, links, checkboxes and switches of a toolbar, in document order. */
export function findToolbarControls(toolbar: HTMLElement): HTMLElement[] {
  // Content with no role is known by the button that opens it.
  const contentIds = [...toolbar.querySelectorAll('[aria-controls]')].flatMap((trigger) =>
    trigger.getAttribute('aria-controls')!.match(/\S+/g),
  )

  function isInContent({ parentElement: parent }: Element): boolean {
    if (parent === toolbar) return false
    return parent!.matches(CONTENT) || contentIds.includes(parent!.id) || isInContent(parent!)
  }

  // A menu's trigger opens it on Up or Down, so a column's keys could not get past one.
  const isVertical = toolbar.dataset.orientation === 'vertical'
  const needsArrows = (element: Element) =>
    element.matches(SELECT) || (isVertical && element.matches(MENU_TRIGGER))

  const elements = [...toolbar.querySelectorAll<HTMLElement>(FOCUSABLE)]
  return elements.filter(
    (element) => isPressable(element) && !needsArrows(element) && !isInContent(element),
  )
}
