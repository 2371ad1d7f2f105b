// What a group knows of its items. "Disabled" is decided here, for the keys, the form and All.
import { warnOnce } from '../core/warnings.js'

/** Marks each button and input of an item with the item's value. */
export const ITEM = 'data-tk-item'

export interface Controls {
  /** The controls of each item, in document order. */
  byValue: Map<string, HTMLElement[]>
  /** The buttons that share the tab stop, and the place of each. */
  buttons: HTMLElement[]
  places: Map<unknown, number>
  inputs: HTMLInputElement[]
  disabled: Set<HTMLElement>
}

export type Items = ReturnType<typeof createItems>

function findControls(group?: HTMLElement): Controls {
  const all = [...(group?.querySelectorAll<HTMLElement>(`[${ITEM}]`) ?? [])]
  const own = all.filter((control) => control.closest('.tk-group') === group)
  const byValue = new Map<string, HTMLElement[]>()
  for (const control of own) {
    const value = control.getAttribute(ITEM)!
    byValue.set(value, [...(byValue.get(value) ?? []), control])
  }
  // A fieldset around the whole group is left to the browser, which disables all that is in it.
  const disabled = group?.querySelectorAll<HTMLElement>(
    `[${ITEM}]:is([data-disabled], [disabled]), :scope fieldset[disabled] [${ITEM}]:disabled`,
  )
  const buttons = own.filter((control) => control.hasAttribute('data-roving'))
  return {
    byValue,
    buttons,
    places: new Map(buttons.map((button, place) => [button, place])),
    inputs: own.filter((control) => control.localName === 'input') as HTMLInputElement[],
    disabled: new Set(disabled),
  }
}

function holdsControls(node: Node) {
  const element = node as Partial<Element>
  return element.hasAttribute?.(ITEM) || element.querySelector?.(`[${ITEM}]`)
}

const touchesControls = ({ type, target, addedNodes, removedNodes }: MutationRecord) =>
  (type === 'attributes' ? [target] : [...addedNodes, ...removedNodes]).some(holdsControls)

const WATCHED = [ITEM, 'data-roving', 'data-disabled', 'disabled', 'hidden']

/** `onChange` is called after controls came, went, or were disabled or hidden. */
export function createItems(onChange: () => void) {
  const mounted = new Map<string, { disabled: boolean }>()
  let group: HTMLElement | undefined
  let observer: MutationObserver | undefined
  let found: Controls | undefined

  function forget(records: MutationRecord[] = []) {
    if (!records.some(touchesControls)) return
    found = undefined
    // Later, as the records may be taken in the middle of a render.
    void Promise.resolve().then(onChange)
  }

  /** The DOM is searched again only after a change to the controls. */
  function controls() {
    forget(observer?.takeRecords())
    return (found ??= findControls(group))
  }

  return {
    controls,

    /** Starts reading the group's element. */
    watch(element: HTMLElement) {
      group = element
      found = undefined
      observer = new MutationObserver(forget)
      observer.observe(group, { childList: true, subtree: true, attributeFilter: WATCHED })
    },

    register(value: string, disabled: boolean) {
      if (process.env.NODE_ENV !== 'production' && mounted.has(value)) {
        warnOnce(`Two items of a ToggleGroup have the value "${value}". Give each its own.`)
      }
      const item = { disabled }
      mounted.set(value, item)
      return () => {
        if (mounted.get(value) === item) mounted.delete(value)
      }
    },

    /** An item in a hidden tree is not registered, and still has its controls. */
    values: () => [...new Set([...mounted.keys(), ...controls().byValue.keys()])],

    /** Leaves out the items that are disabled themselves, or in all their controls. */
    enabled(values: Iterable<string>) {
      const { byValue, disabled } = controls()
      const isDisabled = (value: string) =>
        mounted.get(value)?.disabled || byValue.get(value)?.every((it) => disabled.has(it))
      return [...values].filter((value) => !isDisabled(value))
    },
  }
}
