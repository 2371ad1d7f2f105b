// One object for the life of a group or an accordion. It applies each change to the values that are on.
import { notify, type Observable } from '../core/listeners.js'
import type { TaskQueue } from '../core/queue.js'
import { reportedChanges, type ValuesChange } from '../core/reported-changes.js'
import type { ValueCell } from '../core/use-value.js'
import { turnOff, turnOn, type SelectionRules, type Values } from './values.js'

export interface SelectionProps extends SelectionRules {
  renderedValue: Values
  defaultValue: Values
  isControlled: boolean
  cell: ValueCell<Values>
  onValueChange: ((value: string[]) => void) | undefined
}

export interface SelectionCore<Props extends SelectionProps = SelectionProps> extends Observable {
  /** The props of the last commit. */
  props: Props
  /** All its items share this, so that their changes run in the order they were made. */
  queue: TaskQueue
  getLatest: () => Values
  getDisplayed: () => Values
  /** Call these two from a task of the queue, as `dispatch` does for an item. */
  changeValue: (change: ValuesChange, isSilent?: boolean) => void
  setItems: (itemValues: Values, on: boolean) => void
  /** Takes the props of a render that React has committed. */
  update(props: Props): void
  /** Records a press, and returns the items that it sets. Checkboxes add this, for `shiftSelect`. */
  getPressedValues?: (value: string, on: boolean, click: Event) => Values
}

/** A group gives `writeFormEntries`, which gets each new or rendered value before anything else. */
export function createSelectionCore<Props extends SelectionProps>(
  initialProps: Props,
  writeFormEntries?: (values: Values) => void,
): SelectionCore<Props> {
  const core: SelectionCore<Props> = {
    props: initialProps,
    queue: [],
    listeners: {},
    getLatest: () => core.props.cell.getLatest(),
    getDisplayed: () => core.props.cell.getDisplayed(),

    changeValue(change, isSilent) {
      const latest = core.getLatest()
      const next = change(latest)
      core.props.cell.set(next)
      if (next === latest) return
      writeFormEntries?.(next)
      notify(core, 'change')
      if (isSilent) return
      const reported = [...next]
      reportedChanges.set(reported, change)
      core.props.onValueChange?.(reported)
      reportedChanges.delete(reported)
    },

    setItems(itemValues, on) {
      core.changeValue((values) => (on ? turnOn : turnOff)(values, itemValues, core.props))
    },

    update(props) {
      core.props = props
      writeFormEntries?.(props.renderedValue)
      notify(core, 'commit')
    },
  }
  return core
}
