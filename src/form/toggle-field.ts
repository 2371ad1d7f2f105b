// A field whose value lives in a toggle. Each cause that moves the element becomes an action.
import { dispatch, seenOn, type Core } from '../core/core.js'
import { afterListeners } from '../dom/after-listeners.js'
import { controlsOf } from './entries.js'
import { createListener } from '../dom/root-listener.js'
import { watchSubmits, withoutResubmit } from './reset.js'
import { Field, fields, type FieldProps } from './field.js'

export interface ToggleFieldProps extends FieldProps {
  core: Core
  on: boolean
  readOnly: boolean | undefined
  /** Renders again with a new `revision`, which puts `on` back on the element. */
  refresh: () => void
  revision: number
}

export const isControlled = (core: Core) => core.options.on !== undefined

export class ToggleField extends Field<ToggleFieldProps> {
  private write: ((on: boolean) => void) | undefined

  override commit(props: ToggleFieldProps): void {
    const { on, revision } = this.props
    this.props = props
    // Not in every commit: one can come between a click and its onChange.
    if (props.on !== on || props.revision !== revision) this.show(props.on)
  }

  override connect(input: HTMLInputElement): boolean {
    // A renderer may have wrapped `checked` already. If so, ours goes around that.
    const inner =
      Object.getOwnPropertyDescriptor(input, 'checked') ??
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'checked')
    this.write = inner!.set!
    Object.defineProperty(input, 'checked', { configurable: true, get: inner!.get!, set: onWrite })

    const moved = super.connect(input)
    this.register()
    // It is behind when it has been hidden until now.
    if (this.props.on !== this.initial) this.show(this.props.on)
    listen(input)
    watchSubmits(input)
    if (mayRestore(input)) input.ownerDocument.defaultView?.addEventListener('pageshow', onPageShow)
    return moved
  }

  override moved(on: boolean): void {
    // A radio is turned off by the one that was turned on.
    if (on || this.input.type !== 'radio') super.moved(on)
    this.props.refresh()
  }

  override adopt(on: boolean): void {
    const { core, readOnly, refresh } = this.props
    if (on === seenOn(core)) return
    refresh()
    if (!readOnly) core.actions.toggle()
  }

  /** A script set `checked`. As on any checkbox, `disabled` does not stop it, so it is a RESET. */
  written(on: boolean): void {
    const { core, refresh } = this.props
    const action = { type: 'RESET', on } as const
    this.show(on)
    refresh()
    if (on === seenOn(core)) return
    if (this.mounted) dispatch(core, action)
    // A form library's default value arrives during the mount, where no callback may run.
    else if (!isControlled(core)) core.source.set(on, action)
  }

  /** Its form is about to be reset. */
  reset(): void {
    const { core, refresh } = this.props
    refresh()
    if (!isControlled(core)) {
      this.show(!!core.options.defaultOn)
      withoutResubmit(this.input.form!, core.actions.reset)
    }
    // The browser is about to copy this to `checked`.
    this.input.defaultChecked = seenOn(core)
  }

  override show(on: boolean): void {
    this.write?.call(this.input, on)
  }

  override entries(): string[] | undefined {
    return this.props.core.source.submits?.(this.input) ? [] : super.entries()
  }
}

function toggleFieldOf(input: object) {
  const field = fields.get(input)
  return field instanceof ToggleField ? field : undefined
}

function onWrite(this: HTMLInputElement, value: unknown) {
  toggleFieldOf(this)!.written(!!value)
}

const listen = /* @__PURE__ */ createListener({
  reset: (event) =>
    afterListeners(event, () => controlsOf(event).forEach((it) => toggleFieldOf(it)?.reset())),
  // The browser undoes a cancelled click, also one that is cancelled after the toggle changed.
  click(event) {
    const field = toggleFieldOf(event.target!)
    if (field) setTimeout(() => event.defaultPrevented && field.show(field.props.on))
  },
  // A click that a listener kept from React has moved the element, and nothing else.
  change(event) {
    const field = toggleFieldOf(event.target!)
    if (field) afterListeners(event, () => field.adopt(field.input.checked))
  },
})

const mayRestore = (input: HTMLInputElement) => input.getAttribute('autocomplete') !== 'off'

/** On Back, Chromium restores values just before the page shows, and fires no event for them. */
function onPageShow({ currentTarget }: Event) {
  for (const input of (currentTarget as Window).document.querySelectorAll('input')) {
    const field = toggleFieldOf(input)
    if (field && mayRestore(input) && input.checked !== field.props.on) field.moved(input.checked)
  }
}
