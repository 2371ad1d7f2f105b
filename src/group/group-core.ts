// One object for the life of a group. It applies changes to the value, and keeps the tab stop and
// the form entries in step with the value and with the items that are mounted.
import { createEmitter } from '../core/emitter.js'
import { runInOrder, type TaskQueue } from '../core/queue.js'
import type { ValueCell } from '../core/use-value.js'
import { writeLatestValue, type FieldOwner } from '../form/field.js'
import { connectGroupToForm, type FormGroupProps } from './connect-to-form.js'
import { checkRadioNameIsUnique } from './checks.js'
import { createItems, ENTRY_ATTRIBUTE, ITEM_ATTRIBUTE } from './items.js'
import { createRovingFocus } from './roving-focus.js'
import { replaceValues, turnOff, turnOn, type SelectionRules, type Values } from './selection.js'

export interface GroupCoreProps extends SelectionRules, FormGroupProps {
  renderedValue: Values
  cell: ValueCell<Values>
  disabled: boolean
  onValueChange: ((value: string[]) => void) | undefined
}

export type GroupCore = ReturnType<typeof createGroupCore>

export function createGroupCore(initialProps: GroupCoreProps) {
  const queue: TaskQueue = []
  const items = createItems(syncWithItems)
  const rovingFocus = createRovingFocus(items)
  const itemsSynced = createEmitter()
  let syncedItemsVersion: number | undefined
  let hasHadRadios = false
  /** Undefined until the group has its element. */
  let writeHiddenInputs: ((values: Values) => void) | undefined

  const getLatest = (): Values => core.props.cell.getLatest()
  const getDisplayed = (): Values => core.props.cell.getDisplayed()

  function setValue(next: Values, isSilent = false) {
    const hasChanged = next !== getLatest()
    core.props.cell.set(next)
    if (!hasChanged) return
    // The app may submit the form from `onValueChange`, before React has rendered.
    syncHiddenInputs(next)
    writeLatestValue(core)
    if (!isSilent) core.props.onValueChange?.([...next])
  }

  /** Updates everything that depends on the items, if they have changed since the last call. */
  function syncWithItems() {
    const version = items.getVersion()
    if (version === syncedItemsVersion) return
    syncedItemsVersion = version
    if (process.env.NODE_ENV !== 'production') checkRadioNameIsUnique(items)
    rovingFocus.updateTabStop()
    syncHiddenInputs(core.props.renderedValue)
    itemsSynced.notify()
  }

  function syncHiddenInputs(values: Values) {
    writeHiddenInputs?.(getHiddenValues(values))
  }

  function hasOwnInput(value: string) {
    const controls = items.getControls().byValue.get(value)
    return controls?.some((control) => control.matches(`[${ENTRY_ATTRIBUTE}], [type=radio]`))
  }

  function getHiddenValues(values: Values): Values {
    if (core.props.disabled || !core.props.name) return []
    // A radio group drops a value that has no item. Any other group still submits it.
    const isRemovedRadio = (value: string) => hasHadRadios && !items.getValues().includes(value)
    return items
      .filterEnabled(new Set(values))
      .filter((value) => !hasOwnInput(value) && !isRemovedRadio(value))
  }

  const core = {
    /** The props of the last commit. */
    props: initialProps,
    onCommit: undefined as FieldOwner['onCommit'],
    /** Every value that has been rendered as a `ToggleGroup.Radio` or a `ToggleGroup.Checkbox`. */
    valuesWithInput: new Set<string>(),
    /** Fires for each item that mounts or unmounts. */
    itemMountChanged: createEmitter(),
    /** Fires after `syncWithItems`, once for any number of items. */
    itemsSynced,
    queue,
    items,
    rovingFocus,
    getLatest,
    getDisplayed,
    syncWithItems,
    getInputs: () => items.getControls().inputs,

    recordInput(value: string, type: string): void {
      core.valuesWithInput.add(value)
      hasHadRadios ||= type === 'radio'
    },

    /** Items call this from `dispatch`, which has already put it in the group's queue. */
    setItems(itemValues: Values, on: boolean): void {
      setValue((on ? turnOn : turnOff)(getLatest(), itemValues, core.props))
    },

    reset(isSilent: boolean): void {
      if (core.props.isControlled) return
      runInOrder(queue, () =>
        setValue(replaceValues(getLatest(), core.props.defaultValue), isSilent),
      )
    },

    /**
     * A checked box with the group's name and its item's value repeats the hidden input for that
     * value. A `ToggleGroup.Checkbox` has such a hidden input only if it is in a portal.
     */
    isDuplicate: (input: HTMLInputElement): boolean =>
      input.type === 'checkbox' &&
      input.checked &&
      input.name === core.props.name &&
      input.value === input.getAttribute(ITEM_ATTRIBUTE) &&
      !(input.hasAttribute(ENTRY_ATTRIBUTE) && hasOwnInput(input.value)),

    /** Takes the props of a render that React has committed. */
    update(props: GroupCoreProps): void {
      core.props = props
      syncHiddenInputs(props.renderedValue)
      core.onCommit?.()
    },

    connect(element: HTMLElement): void {
      if (writeHiddenInputs) return
      items.observe(element)
      writeHiddenInputs = connectGroupToForm(element, core)

      // Form libraries call `focus()` on the ref of an invalid field. A tabindex would make that
      // work too, but then a click anywhere in the group would move focus.
      function focus(options?: FocusOptions) {
        if (element.hasAttribute('tabindex')) HTMLElement.prototype.focus.call(element, options)
        else rovingFocus.focusGroup(options)
      }
      Object.defineProperty(element, 'focus', { value: focus, configurable: true, writable: true })
    },
  }
  return core
}
