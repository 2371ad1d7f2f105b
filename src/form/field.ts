// A checkbox and its form. Each cause that can move one has a method, here or in ToggleField.
// A press is the exception: it goes through React's onChange.
import type { Ref } from 'react'
import { replaceEntries } from './entries.js'
import { createListener } from '../dom/root-listener.js'
import { setRef } from '../dom/set-ref.js'

export interface FieldProps {
  /** The owner's value, when React is given one. */
  checked?: boolean | undefined
  offValue?: string | undefined
}

export const fields = new WeakMap<object, Field>()

export class Field<Props extends FieldProps = FieldProps> {
  /** Unset until it is connected, and for good under a renderer that has no DOM. */
  declare input: HTMLInputElement
  /** Set once the caller's ref has had the element. */
  declare mounted?: boolean

  constructor(
    public props: Props,
    readonly initial: boolean,
  ) {}

  /** React committed a render. */
  commit(props: Props): void {
    this.props = props
    if (!this.input) return
    // A reset copies this attribute, so the owner's value survives it.
    if (props.checked != null) this.input.defaultChecked = props.checked
    if (props.offValue !== undefined) this.register()
  }

  /** Lets the listeners of its root find it. */
  register(): void {
    fields.set(this.input, this)
    listen(this.input)
  }

  /** React hands over the element, or takes it back. */
  attach(
    input: HTMLInputElement | null,
    ref: Ref<HTMLInputElement>,
    refresh: (fresh: object) => void,
  ) {
    if (input && !this.input && this.connect(input)) {
      // An update from here makes React run all effects at once, so form libraries are listening.
      refresh({})
      queueMicrotask(() => this.moved(!this.initial))
    }
    // Last, because a form library writes to the element as soon as it gets it.
    const cleanup = setRef(ref, input)
    this.mounted = true
    return cleanup
  }

  /** The first time. Returns whether a click, or the browser's restoring, came first. */
  connect(input: HTMLInputElement): boolean {
    this.input = input
    const { checked } = input
    this.commit(this.props)
    // In a hidden <Activity>, the owner's value can change before the element is handed over.
    return checked !== this.initial && checked !== this.props.checked
  }

  /** It moved while React was not looking. The click is made again, so that it meets each guard. */
  moved(on: boolean): void {
    const { input } = this
    // Nobody listens to a field without this attribute, and the browser may have restored it.
    if (!input.hasAttribute('autocomplete')) return this.adopt(on)
    this.show(!on)
    // Not click(), which does nothing while the first click is still under way.
    const click = new MouseEvent('click', { bubbles: true, cancelable: true })
    if (!input.matches(':disabled')) input.dispatchEvent(click)
  }

  /** Takes over a value that the element has, and makes no event of it. */
  adopt(on: boolean): void {
    this.show(on)
  }

  /** Sets `checked`, without that counting as a change. */
  show(on: boolean): void {
    this.input.checked = on
  }

  /** What the form gets, where that is not what the browser would submit. */
  entries(): string[] | undefined {
    const { offValue } = this.props
    return offValue === undefined || this.input.checked ? undefined : [offValue]
  }
}

const listen = /* @__PURE__ */ createListener({
  formdata: (event) => replaceEntries(event, (input) => fields.get(input)?.entries()),
})
