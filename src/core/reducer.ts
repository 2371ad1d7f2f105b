import type { SyntheticEvent } from 'react'

/** The state of a toggle. */
export interface ToggleState {
  /** Whether the toggle is on. */
  on: boolean
}

/** A request to change a toggle. Parts and prop getters attach the `event` that caused it. */
export type ToggleAction =
  | { type: 'TOGGLE' | 'TURN_ON' | 'TURN_OFF'; event?: SyntheticEvent }
  | { type: 'RESET'; on: boolean }

/** Returns the state that an action proposes, as a new object. */
export function toggleReducer(state: ToggleState, action: ToggleAction): ToggleState {
  switch (action.type) {
    case 'TOGGLE':
      return { on: !state.on }
    case 'TURN_ON':
      return { on: true }
    case 'TURN_OFF':
      return { on: false }
    case 'RESET':
      return { on: action.on }
    default:
      if (process.env.NODE_ENV === 'production') return state
      throw new Error('toggle-kit: unknown action. Use TOGGLE, TURN_ON, TURN_OFF or RESET.')
  }
}
