import { Component, type HTMLAttributes, type ReactElement, type RefObject } from 'react'
import type { ToggleApi } from '../core/types.js'
import { linkOf, triggerOutside } from './registry.js'
import { endMotion, skipMotion, startMotion, turnMotion, whenStill } from './motion.js'
import { openWhenNeeded, revealing, type Closed } from './auto-reveal.js'
import { keepInView, pressedInView } from './keep-trigger-in-view.js'
import { printing, watchPrinting } from './print.js'
import { shut } from './hidden-styles.js'

interface FoldProps {
  toggle: ToggleApi
  div: HTMLAttributes<HTMLDivElement>
  element: RefObject<HTMLDivElement | null>
}

/** Where the person was when a panel began to close. */
interface Place {
  hadFocus: boolean
  pressed: HTMLElement | undefined
}

/**
 * Takes a panel's element between open and closed. It is a class because no hook runs before React
 * changes the DOM, when focus is still inside and the element's own styles must be given back.
 */
export class Fold extends Component<FoldProps> implements Closed {
  /** Null also while React hides the tree, which it does by an inline style of its own. */
  private panel: HTMLElement | null = null
  private connected = false
  private hidden: boolean | undefined
  private restoreStyle: (() => void) | undefined
  private motion: Promise<unknown> | undefined
  private stopWatching: (() => void) | undefined

  override render(): ReactElement {
    const { toggle, div, element } = this.props
    // React sets `hidden` only until the element is ours.
    if (!this.connected) this.hidden = div.hidden || !toggle.on
    return <div {...div} ref={element} hidden={this.hidden} />
  }

  override componentDidMount(): void {
    const panel = (this.panel = this.props.element.current)
    if (!panel) return
    this.settle()
    this.stopWatching = watchPrinting(this.settle)
    if (this.props.toggle.on) skipMotion(panel)
    if (!this.connected) openWhenNeeded(panel, this)
    this.connected = true
  }

  override componentWillUnmount(): void {
    this.stopWatching?.()
    this.stop()
    this.panel = null
  }

  override getSnapshotBeforeUpdate(before: FoldProps): Place | null {
    const { panel, props } = this
    if (!panel || !this.differsFrom(before)) return null
    this.giveBackStyle()
    // Already now, for the effects of its content.
    if (props.toggle.on && !props.div.hidden) this.settle()
    if (props.toggle.on || !before.toggle.on) return null
    const { activeElement } = panel.getRootNode() as Document
    return { hadFocus: panel.contains(activeElement), pressed: pressedInView() }
  }

  override componentDidUpdate(before: FoldProps, _: unknown, place: Place | null): void {
    const { panel, props } = this
    if (!panel || !this.differsFrom(before)) return
    if (place?.hadFocus) triggerOutside(linkOf(props.toggle), panel)?.focus()
    if (props.toggle.on !== before.toggle.on) this.move(panel, props.toggle.on)
    this.settle()
    if (place?.pressed) keepInView(place.pressed, () => this.motion)
  }

  private differsFrom({ toggle, div }: FoldProps) {
    const now = this.props
    return toggle !== now.toggle || div.hidden !== now.div.hidden || div.style !== now.div.style
  }

  private move(panel: HTMLElement, on: boolean) {
    if (this.motion) turnMotion(panel)
    else startMotion(panel, on)
    if (revealing || window.matchMedia?.('(prefers-reduced-motion)').matches) skipMotion(panel)

    const motion = (this.motion = whenStill(panel))
    if (!motion) return endMotion(panel)
    void motion.then(() => {
      if (this.motion !== motion) return
      this.stop()
      this.settle()
    })
  }

  private stop() {
    this.giveBackStyle()
    if (this.motion) endMotion(this.panel!)
    this.motion = undefined
  }

  private giveBackStyle() {
    this.restoreStyle?.()
    this.restoreStyle = undefined
  }

  isFindable(): boolean {
    const { toggle, div } = this.props
    return !(toggle.on || toggle.disabled || toggle.readOnly || div.hidden || div.popover)
  }

  turnOn = (): void => this.props.toggle.turnOn()

  unshut(): void {
    this.giveBackStyle()
    this.panel?.removeAttribute('hidden')
  }

  settle = (): void => {
    const { panel } = this
    const { toggle, div } = this.props
    if (!panel) return
    const closing = !toggle.on && !!this.motion
    panel.toggleAttribute('inert', closing || !!div.inert)
    if (!div.hidden && (toggle.on || closing)) return this.unshut()
    this.giveBackStyle()
    this.restoreStyle = shut(panel, this.isFindable() && !printing)
  }
}
