// One object for the life of a group. It applies changes to the value, and keeps the tab stop and
// the form entries in step with the value and with the items that are mounted.
import { createEmitter } from '../core/emitter.js'
import { runInOrder, type TaskQueue } from '../core/queue.js'
import type { ValueCell } from '../core/use-value.js'
import type { ValueOwner } from '../form/binding.js'
import { checkInputsAreOfOneType, checkRadioNameIsUnique } from './checks.js'
import { createEntries, type EntryProps } from './entries.js'
import { createItems } from './items.js'
import { createRovingFocus } from './focus.js'
import { replaceValues, turnOff, turnOn, type SelectionRules, type Values } from '../selection/values.js'

interface GroupCoreProps extends SelectionRules, EntryProps {
  renderedValue: Values
  defaultValue: Values
  isControlled: boolean
  cell: ValueCell<Values>
  onValueChange: ((value: string[]) => void) | undefined
  shiftSelect: boolean | Values | undefined
}

/** What other files add to a group. */
interface Extensions extends ValueOwner {
  /** Records a press, and returns the items that it sets. The checkboxes add this, for `shiftSelect`. */
  getPressedValues?: (value: string, on: boolean, click: Event) => Values
}

export type GroupCore = ReturnType<typeof createGroupCore>

export function createGroupCore(initialProps: GroupCoreProps, id: string) {
  const queue: TaskQueue = []
  const items = createItems(syncWithItems)
  const entries = createEntries(items, (): EntryProps => core.props)
  const rovingFocus = createRovingFocus(items)
  let syncedItemsVersion: number | undefined

  const getLatest = (): Values => core.props.cell.getLatest()

  function setValue(next: Values, isSilent = false) {
    const hasChanged = next !== getLatest()
    core.props.cell.set(next)
    if (!hasChanged) return
    // The app may submit the form from `onValueChange`, before React has rendered.
    entries.write(next)
    core.onSet?.()
    if (!isSilent) core.props.onValueChange?.([...next])
  }

  /** Updates everything that depends on the items, if they have changed since the last call. */
  function syncWithItems() {
    const version = items.getVersion()
    if (version === syncedItemsVersion) return
    syncedItemsVersion = version
    if (process.env.NODE_ENV !== 'production') {
      checkRadioNameIsUnique(items)
      checkInputsAreOfOneType(items)
    }
    rovingFocus.updateTabStop()
    entries.write()
    core.itemsSynced.notify()
  }

  const core = {
    ...({} as Extensions), // Declares the optional properties.
    /** The props of the last commit. */
    props: initialProps,
    /** Fires for each item that mounts or unmounts. */
    itemMountChanged: createEmitter(),
    /** Fires after `syncWithItems`, once for any number of items. */
    itemsSynced: createEmitter(),
    /** Fires at a reset of its form, and when a group of at most one value has rendered another. */
    choiceChangedOrReset: createEmitter(),
    id,
    queue,
    items,
    entries,
    rovingFocus,
    getLatest,
    getDisplayed: (): Values => core.props.cell.getDisplayed(),
    isLeftOut: entries.isLeftOut,
    syncWithItems,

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

    /** Takes the props of a render that React has committed. */
    update(props: GroupCoreProps): void {
      core.props = props
      entries.write(props.renderedValue)
      core.onCommit?.()
    },
  }
  return core
}
