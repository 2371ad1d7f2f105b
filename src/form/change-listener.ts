// Browsers restore form fields on Back. If the app listens to a field, a restored value would look
// like a change and be saved, so such a field opts out with `autocomplete="off"`. Any other field
// keeps the restored value, as a plain checkbox does.

// `readOnly` and `disabled` refuse changes, and `autoComplete="on"` asks for them to be reported.
const LISTENER_PROPS = [
  'onChange',
  'onClick',
  'onToggle',
  'onTurnOn',
  'onTurnOff',
  'onValueChange',
  'stateReducer',
  'readOnly',
  'disabled',
  'autoComplete',
] as const

/** The props of an input, a toggle or a group. */
export type ListenerProps = {
  [Name in (typeof LISTENER_PROPS)[number] | 'checked' | 'on']?: unknown
}

/** Whether the app controls the value, is told of its changes or can refuse them. */
export function hasChangeListener(props: ListenerProps): boolean {
  const isControlled = (props.checked ?? props.on) != null
  return isControlled || LISTENER_PROPS.some((name) => props[name])
}
