import { createListeners } from '../core/emitter.js'
import { runInOrder, type Queue } from '../core/queue.js'
import type { Cell } from '../core/use-value.js'
import { connectForm, type FormProps } from './form.js'
import { createItems, ITEM } from './items.js'
import { createRoving } from './roving-focus.js'
import { replace, turnOff, turnOn, type Rules, type Values } from './selection.js'

/** The props of a group that its core acts on, as last committed. */
export interface GroupSettings extends Rules, FormProps {
  shown: Values
  cell: Cell<Values>
  controlled: boolean
  defaultValue: Values
  onValueChange: ((value: string[]) => void) | undefined
}

export type GroupCore = ReturnType<typeof createGroupCore>

/** The part of a group that outlives its renders: its changes, its items and its form entries. */
export function createGroupCore(settings: GroupSettings) {
  const queue: Queue = []
  const items = createItems(update)
  const roving = createRoving(items)
  const itemChanges = createListeners()
  const updates = createListeners()
  let writeEntries: ((values: Values) => void) | undefined

  const get = () => settings.cell.get()
  const seen = () => settings.cell.seen()

  function change(next: Values) {
    const changed = next !== get()
    settings.cell.set(next)
    if (!changed) return
    writeEntries?.(next)
    settings.onValueChange?.([...next])
  }

  function reset() {
    if (settings.controlled) return
    runInOrder(queue, () => change(replace(get(), settings.defaultValue)))
  }

  /** Brings all that depends on the items up to date. */
  function update() {
    roving.repair()
    writeEntries?.(settings.shown)
    updates.notify()
  }

  return {
    queue,
    items,
    roving,
    itemChanges,
    get,
    seen,
    update,
    onUpdate: updates.subscribe,
    /** Values that rendered as radios, which carry their own entries in the server's HTML. */
    radios: new Set<string>(),

    /** The group submits for a checkbox that has its name and an item's value. */
    submits: (input: HTMLInputElement) =>
      input.type === 'checkbox' &&
      input.checked &&
      input.name === settings.name &&
      input.value === input.getAttribute(ITEM),

    /** Call from a task of the queue. */
    set(targets: Values, on: boolean) {
      change((on ? turnOn : turnOff)(get(), targets, settings))
    },

    /** Puts back the radio that the browser turned off for a change that was refused. */
    showRadios: () => writeEntries?.(seen()),

    configure(newest: GroupSettings) {
      settings = newest
      writeEntries?.(settings.shown)
    },

    connect(element: HTMLElement) {
      if (writeEntries) return
      items.watch(element)
      writeEntries = connectForm(element, { items, props: () => settings, get: seen, reset })
    },
  }
}
