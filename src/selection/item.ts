// One item of a group or an accordion: a toggle that is on while its value is selected.
import type { ButtonHTMLAttributes } from 'react'
import type { ToggleApi } from '../core/types.js'
import { useApi } from '../core/use-api.js'
import type { ButtonKind } from '../toggle/context.js'
import type { SelectionCore } from './selection-core.js'
import { toSet } from './values.js'

/** What the root's context tells each item. */
export interface RenderedSelection {
  onValues: ReadonlySet<string>
  defaultValues: ReadonlySet<string>
  keepOne: boolean
}

export interface ItemState {
  value: string
  on: boolean
  defaultOn: boolean
  /** Whether `keepOne` stops it from being turned off. */
  isKeptOn: boolean
}

export function getItemState(
  { onValues, defaultValues, keepOne }: RenderedSelection,
  value: string,
): ItemState {
  const on = onValues.has(value)
  const isKeptOn = on && keepOne && onValues.size === 1
  return { value, on, defaultOn: defaultValues.has(value), isKeptOn }
}

export function useItemToggle(
  core: SelectionCore,
  { value, on, defaultOn }: ItemState,
  disabled: boolean,
  readOnly?: boolean,
): ToggleApi {
  return useApi(
    { on, defaultOn, disabled, readOnly },
    {
      getLatest: () => toSet(core.getLatest()).has(value),
      getDisplayed: () => toSet(core.getDisplayed()).has(value),
      set(next, action) {
        const click = 'event' in action && action.event?.nativeEvent
        const pressedValues = click && core.getPressedValues?.(value, next, click)
        core.setItems(pressedValues || [value], next)
      },
      queue: core.queue,
    },
    on,
  )
}

/**
 * Whether a button is the header of a section. A `Toggle.Button` that opens a menu is not. Any other
 * button that has the prop is, even if the app has set it to undefined.
 */
export const isTrigger = (props: ButtonHTMLAttributes<HTMLElement>, kind?: ButtonKind) =>
  kind === 'button'
    ? props['aria-expanded'] !== undefined && !props['aria-haspopup']
    : 'aria-expanded' in props
