// What the kit knows of one mounted panel, and the attributes that follow from it. React renders
// a plain `hidden` while it is closed. `syncHiddenAttribute` corrects that in two cases: a
// panel stays visible while it animates shut, and React cannot render `hidden="until-found"`.
import type { ToggleApi } from '../core/types.js'
import { adoptHiddenStyles } from './hidden-styles.js'

export interface PanelProps {
  toggle: ToggleApi
  isOpen: boolean
  open: () => void
  /** The app's own `hidden` and `inert` props. */
  hidden: boolean
  inert: boolean
  /** Whether it is closed, and find-in-page, a link or an invalid field may open it. */
  isFindable: boolean
  /** Called when it is closed and has stopped moving. */
  onHidden: () => void
}

export interface Panel {
  element: HTMLElement
  props: PanelProps
  /** Undefined at rest, and empty between a change and the start of its animations. */
  animations?: Animation[] | undefined
  /** True for the one frame in which it is closed but visible, for an invalid field. */
  isShownForValidation?: boolean
}

export const panelsByElement = new WeakMap<EventTarget, Panel>()

/** Picks the panels out of a list of nodes. */
export const toPanels = (nodes: Iterable<EventTarget>) =>
  [...nodes].flatMap((node) => panelsByElement.get(node) ?? [])

export const getPanelsIn = (parent: Node) =>
  toPanels((parent as ParentNode).querySelectorAll('.tk-panel'))

export function syncHiddenAttribute({ element, props, animations }: Panel): void {
  const { isOpen } = props
  const isClosing = !isOpen && !!animations
  adoptHiddenStyles(element)
  element.toggleAttribute('inert', isClosing || props.inert)
  if (!props.hidden && (isOpen || isClosing)) return element.removeAttribute('hidden')
  const supportsUntilFound = 'onbeforematch' in element
  element.setAttribute('hidden', props.isFindable && supportsUntilFound ? 'until-found' : '')
}
