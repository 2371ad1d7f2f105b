// What the client and the server entry have in common.
export { toggleReducer, type ToggleAction, type ToggleState } from './core/reducer.js'
export type {
  ToggleApi,
  ToggleButtonAttributes,
  ToggleInputAttributes,
  ToggleOptions,
} from './core/types.js'
export { useToggle } from './core/use-toggle.js'

export { Checkbox, type CheckboxProps } from './switch/checkbox.js'
export { Switch } from './switch/switch.js'
export type { SwitchProps } from './switch/use-standalone-input.js'

export { Field, type FieldProps } from './field/field.js'
export { Fieldset, type FieldsetProps } from './field/fieldset.js'

export { ToggleButton, type ToggleButtonProps } from './toggle/button.js'
export { ToggleCheckbox, type ToggleCheckboxProps } from './toggle/checkbox.js'
export { useToggleContext } from './toggle/context.js'
export { ToggleOff, type ToggleOffProps } from './toggle/off.js'
export { ToggleOn, type ToggleOnProps } from './toggle/on.js'
export { TogglePanel, type TogglePanelProps } from './disclosure/panel.js'
export { ToggleProvider, type ToggleProviderProps } from './toggle/provider.js'
export type { ToggleRenderProps } from './toggle/render-button.js'
export { ToggleRoot, type ToggleProps } from './toggle/root.js'
export { ToggleSwitch } from './toggle/switch.js'
export type { ToggleSwitchProps } from './toggle/use-toggle-part-input.js'
export { ToggleTrigger, type ToggleTriggerProps } from './disclosure/trigger.js'

export { ToggleGroupAll, type ToggleGroupAllProps } from './group/all.js'
export { ToggleGroupButton, type ToggleGroupButtonProps } from './group/button.js'
export { ToggleGroupCheckbox, type ToggleGroupCheckboxProps } from './group/checkbox.js'
export { ToggleGroupItem, type ToggleGroupItemProps } from './group/item.js'
export { ToggleGroupRadio, type ToggleGroupRadioProps } from './group/radio.js'
export { ToggleGroupRoot } from './group/root.js'
export type {
  ToggleGroupComponent,
  ToggleGroupProps,
  ToggleGroupRenderProps,
  ToggleGroupSingleProps,
} from './group/types.js'

export type { AccordionItemProps } from './accordion/item.js'
export type {
  AccordionComponent,
  AccordionMultipleProps,
  AccordionProps,
  AccordionRenderProps,
} from './accordion/types.js'

export { Toolbar, type ToolbarProps } from './toolbar/toolbar.js'

export type { ToggleStorage } from './sources/storage.js'
export { createToggleStore, type ToggleStore } from './sources/store.js'
export { ThemeScript, type ThemeScriptProps } from './theme/theme-script.js'
export {
  useOptimisticToggle,
  type OptimisticToggleApi,
  type OptimisticToggleOptions,
} from './sources/use-optimistic-toggle.js'
export {
  usePersistedGroup,
  type PersistedGroupApi,
  type PersistedGroupOptions,
} from './sources/use-persisted-group.js'
export { usePersistedToggle } from './sources/use-persisted-toggle.js'
export { useSharedToggle, type SharedToggleOptions } from './sources/use-shared-toggle.js'
export type { PersistedToggleOptions } from './sources/use-stored-toggle.js'
export {
  useThemeToggle,
  type ThemeToggleApi,
  type ThemeToggleOptions,
} from './theme/use-theme-toggle.js'
export { useTimedToggle, type TimedToggleOptions } from './sources/use-timed-toggle.js'
