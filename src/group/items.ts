// What a group knows of its items. They register their values when they mount, and their buttons
// and inputs (the "controls") are found in the DOM. The arrow keys, the form and `ToggleGroup.All`
// all ask here whether an item is disabled or read-only.
import { ROVING_ATTRIBUTE } from '../dom/roving-focus.js'
import { warnOfRepeatedValue } from '../selection/checks.js'
import type { Values } from '../selection/values.js'

/** Marks the element of a group. */
export const GROUP_ATTRIBUTE = 'data-tk-group'

/** Marks each control of an item, and holds the item's value. */
export const ITEM_ATTRIBUTE = 'data-tk-item'

/** Marks a radio or a checkbox that submits its item's value itself. */
export const ENTRY_ATTRIBUTE = 'data-tk-entry'

export interface Controls {
  /** The controls of each item, in document order. */
  byValue: Map<string, HTMLElement[]>
  /** The buttons that share one tab stop. */
  buttons: HTMLElement[]
  buttonIndexes: Map<unknown, number>
  disabled: Set<HTMLElement>
  readOnly: Set<HTMLElement>
}

export type Items = ReturnType<typeof createItems>

const CONTROL = `[${ITEM_ATTRIBUTE}]`

// React writes `data-disabled={false}` as "false".
const DISABLED = '[disabled], [data-disabled]:not([data-disabled=false])'

export const closestGroup = (control: Element) => control.closest(`[${GROUP_ATTRIBUTE}]`)

function findControls(group?: HTMLElement): Controls {
  const byValue: Controls['byValue'] = new Map()
  const buttons = []
  for (const control of group?.querySelectorAll<HTMLElement>(CONTROL) ?? []) {
    if (closestGroup(control) !== group) continue
    const value = control.getAttribute(ITEM_ATTRIBUTE)!
    byValue.set(value, [...(byValue.get(value) ?? []), control])
    if (control.hasAttribute(ROVING_ATTRIBUTE)) buttons.push(control)
  }
  // A disabled fieldset around the whole group is ignored. The browser already disables the hidden
  // inputs in it, and the group would not be told when it is enabled again.
  const disabled = group?.querySelectorAll<HTMLElement>(
    `${CONTROL}:is(${DISABLED}), :scope fieldset[disabled] ${CONTROL}:disabled`,
  )
  const readOnly = new Set(group?.querySelectorAll<HTMLElement>(`${CONTROL}[data-readonly]`))
  const buttonIndexes = new Map(buttons.map((button, index) => [button, index]))
  return { byValue, buttons, buttonIndexes, disabled: new Set(disabled), readOnly }
}

function containsControl(node: Node) {
  const element = node as Partial<Element>
  return element.hasAttribute?.(ITEM_ATTRIBUTE) || element.querySelector?.(CONTROL)
}

const affectsControls = ({ target, attributeName, addedNodes, removedNodes }: MutationRecord) =>
  (attributeName ? [target] : [...addedNodes, ...removedNodes]).some(containsControl)

const STATE_ATTRIBUTES = [ROVING_ATTRIBUTE, 'data-disabled', 'data-readonly', 'disabled', 'hidden']
const attributeFilter = [ITEM_ATTRIBUTE, ...STATE_ATTRIBUTES]

type ItemLocks = Record<'disabled' | 'readOnly', boolean>

/** `onControlsChange` is called after controls are added, removed, disabled or hidden. */
export function createItems(onControlsChange: () => void) {
  const mountedItems = new Map<string, ItemLocks>()
  let groupElement: HTMLElement | undefined
  let observer: MutationObserver | undefined
  let cachedControls: Controls | undefined
  let version = 0

  function invalidateControls() {
    cachedControls = undefined
    version++
  }

  function handleMutations(records: MutationRecord[] = []) {
    if (!records.some(affectsControls)) return
    invalidateControls()
    // `getControls` can get here during a render, where the callback may not set state.
    void Promise.resolve().then(onControlsChange)
  }

  function getControls() {
    handleMutations(observer?.takeRecords())
    return (cachedControls ??= findControls(groupElement))
  }

  /** An item has a state through its own prop, or when all of its controls have it. */
  function filterOut(state: keyof ItemLocks, values: Values) {
    const { byValue, [state]: controlsInState } = getControls()
    const isInState = (control: HTMLElement) => controlsInState.has(control)
    return values.filter(
      (value) => !mountedItems.get(value)?.[state] && !byValue.get(value)?.every(isInState),
    )
  }

  return {
    getControls,
    /** The items' radios, checkboxes and switches, including those made with `getInputProps`. */
    findInputs: () =>
      [...getControls().byValue.values()]
        .flat()
        .filter((control): control is HTMLInputElement => control.localName === 'input'),
    filterEnabled: (values: Values) => filterOut('disabled', values),
    filterEditable: (values: Values) => filterOut('readOnly', filterOut('disabled', values)),

    /** Undefined until the group has mounted. */
    getGroupElement: () => groupElement,

    /** A number that grows whenever the items or their controls change. */
    getVersion() {
      getControls()
      return version
    },

    observe(element: HTMLElement) {
      groupElement = element
      invalidateControls()
      observer = new MutationObserver(handleMutations)
      observer.observe(element, { childList: true, subtree: true, attributeFilter })
    },

    /** Returns a function that unregisters the item. */
    register(value: string, item: ItemLocks) {
      if (process.env.NODE_ENV !== 'production' && mountedItems.has(value)) {
        warnOfRepeatedValue('a ToggleGroup', value)
      }
      mountedItems.set(value, item)
      version++
      return () => {
        if (mountedItems.get(value) === item) mountedItems.delete(value)
        version++
      }
    },

    /** Includes the items in a hidden <Activity>, which are unregistered but still in the DOM. */
    getValues: () => [...new Set([...mountedItems.keys(), ...getControls().byValue.keys()])],
  }
}
