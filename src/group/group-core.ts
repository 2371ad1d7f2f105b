// One object for the life of a group. It keeps the tab stop and the form entries in step with the
// value and with the items that are mounted.
import { createEmitter } from '../core/emitter.js'
import { runInOrder } from '../core/queue.js'
import { createSelectionCore, type SelectionProps } from '../selection/selection-core.js'
import { replaceValues, type Values } from '../selection/values.js'
import { checkInputsAreOfOneType, checkRadioNameIsUnique } from './checks.js'
import { createEntries, type EntryProps } from './entries.js'
import { createRovingFocus } from './focus.js'
import { createItems } from './items.js'

interface GroupCoreProps extends SelectionProps, EntryProps {
  shiftSelect: boolean | Values | undefined
}

export type GroupCore = ReturnType<typeof createGroupCore>

export function createGroupCore(initialProps: GroupCoreProps, id: string) {
  const items = createItems(syncWithItems)
  const entries = createEntries(items, (): EntryProps => selection.props)
  // The app may submit the form from `onValueChange`, before React has rendered.
  const selection = createSelectionCore(initialProps, entries.write)
  const rovingFocus = createRovingFocus(items)
  const itemsSynced = createEmitter()
  let syncedItemsVersion: number | undefined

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
    itemsSynced.notify()
  }

  function reset(isSilent: boolean): void {
    if (selection.props.isControlled) return
    const toDefault = (values: Values) => replaceValues(values, selection.props.defaultValue)
    runInOrder(selection.queue, () => selection.changeValue(toDefault, isSilent))
  }

  return Object.assign(selection, {
    /** Fires for each item that mounts or unmounts. */
    itemMountChanged: createEmitter(),
    /** Fires after `syncWithItems`, once for any number of items. */
    itemsSynced,
    id,
    items,
    entries,
    rovingFocus,
    hearsResets: true,
    isLeftOut: entries.isLeftOut,
    panelAttribute: 'data-tk-item-panel',
    syncWithItems,
    reset,
  })
}
