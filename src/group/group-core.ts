import { runInOrder, type Queue } from '../core/queue.js'
import type { Cell } from '../core/use-value.js'
import { warnOnce } from '../core/warnings.js'
import { replace, turnOff, turnOn, type Rules, type Values } from './selection.js'

/** The props of a group that its core acts on, as last committed. */
export interface GroupSettings extends Rules {
  cell: Cell<Values>
  controlled: boolean
  defaultValue: Values
  onValueChange: ((value: string[]) => void) | undefined
}

export type GroupCore = ReturnType<typeof createGroupCore>

/** The part of a group that outlives its renders: its changes, and the items it has. */
export function createGroupCore(settings: GroupSettings) {
  const queue: Queue = []
  const items = new Map<string, { disabled: boolean }>()

  function change(next: Values) {
    if (next === settings.cell.get()) return
    settings.cell.set(next)
    runInOrder(queue, () => settings.onValueChange?.([...next]))
  }

  return {
    queue,
    get: () => settings.cell.get(),

    set(targets: Values, on: boolean) {
      change((on ? turnOn : turnOff)(settings.cell.get(), targets, settings))
    },

    resetWithForm() {
      if (!settings.controlled) change(replace(settings.cell.get(), settings.defaultValue))
    },

    configure(newest: GroupSettings) {
      settings = newest
    },

    register(value: string, disabled: boolean) {
      if (process.env.NODE_ENV !== 'production' && items.has(value)) {
        warnOnce(`Two items of a ToggleGroup have the value "${value}". Give each its own.`)
      }
      const item = { disabled }
      items.set(value, item)
      return () => {
        if (items.get(value) === item) items.delete(value)
      }
    },

    has: (value: string) => items.has(value),
    isDisabled: (value: string) => !!items.get(value)?.disabled,
    enabledValues: () => [...items].filter(([, item]) => !item.disabled).map(([value]) => value),
  }
}
