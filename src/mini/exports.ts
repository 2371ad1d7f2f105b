// What the client and the server entry have in common.
export type { ToggleAction, ToggleState } from '../core/reducer.js'
export type {
  ToggleApi,
  ToggleButtonAttributes,
  ToggleInputAttributes,
  ToggleOptions,
} from '../core/types.js'
export { useToggle } from '../core/use-toggle.js'
export type { ToggleButtonProps } from '../toggle/button.js'
export { useToggleContext } from '../toggle/context.js'
export type { ToggleOffProps } from '../toggle/off.js'
export type { ToggleOnProps } from '../toggle/on.js'
export type { ToggleProviderProps } from '../toggle/provider.js'
export type { ToggleRenderProps } from '../toggle/render-button.js'
export type { ToggleProps } from '../toggle/root.js'
