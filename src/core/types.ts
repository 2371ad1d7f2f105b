import type {
  ButtonHTMLAttributes,
  ChangeEventHandler,
  InputHTMLAttributes,
  MouseEventHandler,
} from 'react'
import type { ToggleAction, ToggleState } from './reducer.js'

/** The options of `useToggle`, and the props of `<Toggle>`. */
export interface ToggleOptions {
  /** The value to show. Giving it makes the toggle controlled. */
  on?: boolean | undefined
  /** The value to start with, and the one that `reset()` returns to. @default false */
  defaultOn?: boolean | undefined
  /** Called once for each change, with the new value and the action that caused it. */
  onToggle?: ((on: boolean, action: ToggleAction) => void) | undefined
  /** Called after `onToggle` when the new value is on. */
  onTurnOn?: (() => void) | undefined
  /** Called after `onToggle` when the new value is off. */
  onTurnOff?: (() => void) | undefined
  /** Has the last word on every action: return `changes` to accept it, or `state` to refuse. */
  stateReducer?:
    ((state: ToggleState, changes: ToggleState, action: ToggleAction) => ToggleState) | undefined
  /**
   * Blocks every action but `reset`, and removes its controls from the tab order and the form data.
   * @default false
   */
  disabled?: boolean | undefined
  /**
   * Blocks every action but `reset`, and stays in the tab order and the form data.
   * @default false
   */
  readOnly?: boolean | undefined
}

/** The five ways to change a toggle. They never change identity. */
export interface ToggleActions {
  /** Flips the value. */
  toggle: () => void
  /** Turns it on. */
  turnOn: () => void
  /** Turns it off. */
  turnOff: () => void
  /** Turns it on or off. */
  set: (on: boolean) => void
  /** Returns to the default value. */
  reset: () => void
}

export interface ToggleStatus {
  /** Whether the toggle is on. */
  on: boolean
  /** Whether it is disabled. */
  disabled: boolean
  /** Whether it is read-only. */
  readOnly: boolean
  /** Whether an optimistic change is still being saved. */
  pending: boolean
}

/** What every toggle hook returns, and what the parts display. */
export interface ToggleApi extends ToggleStatus, ToggleActions {
  // Without NoInfer, `Props` would be taken from the element that the result is spread on.
  /** Returns the props for a button of your own, merged with those you pass. */
  getButtonProps: <Props extends object = object>(
    props?: Props & ButtonHTMLAttributes<HTMLElement>,
  ) => NoInfer<Props> & ToggleButtonAttributes
  /** Returns the props for a checkbox of your own, merged with those you pass. */
  getInputProps: <Props extends object = object>(
    props?: Props & InputHTMLAttributes<HTMLInputElement>,
  ) => NoInfer<Props> & ToggleInputAttributes
}

interface StateAttributes {
  'data-on'?: '' | undefined
  'data-off'?: '' | undefined
  'data-disabled'?: '' | undefined
  'data-readonly'?: '' | undefined
  'data-pending'?: '' | undefined
  'aria-busy'?: boolean | 'true' | 'false' | undefined
}

/** What `getButtonProps` adds to the props that you pass. */
export interface ToggleButtonAttributes extends StateAttributes {
  type: 'button' | 'submit' | 'reset'
  /** Absent unless it is true. It is typed as required so that code which reads it compiles. */
  disabled: boolean
  'aria-pressed'?: boolean
  'aria-checked'?: boolean
  'aria-selected'?: boolean
  onClick: MouseEventHandler<HTMLElement>
}

/** What `getInputProps` adds to the props that you pass. */
export interface ToggleInputAttributes extends StateAttributes {
  type: 'checkbox'
  checked: boolean
  /** Absent unless it is true. It is typed as required so that code which reads it compiles. */
  disabled: boolean
  onChange: ChangeEventHandler<HTMLInputElement>
}
