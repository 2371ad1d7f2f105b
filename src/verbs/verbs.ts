import type { ToggleApi } from '../core/types.js'
import type { ToggleStore } from '../sources/store.js'
import { storesByNoun, type Noun } from './noun.js'

/** Changes a noun, a `ToggleApi` or a store. */
export type Verb = (target: Noun | ToggleApi | ToggleStore) => void

function getActions(target: Parameters<Verb>[0]) {
  const actions = storesByNoun.get(target) ?? (target as ToggleStore | undefined)
  if (typeof actions?.turnOn === 'function') return actions
  throw new TypeError(
    'toggle-kit: a verb takes a noun from useToggles, a ToggleApi or a store. ' +
      'Write open(sidebar), not open(sidebar.isOpen) or onClick={open}.',
  )
}

/** Flips it. */
export const toggle: Verb = (target) => getActions(target).toggle()
/** Turns it on. */
export const turnOn: Verb = (target) => getActions(target).turnOn()
/** Turns it off. */
export const turnOff: Verb = (target) => getActions(target).turnOff()

/** Turns it on. */
export const open = turnOn
/** Turns it off. */
export const close = turnOff
/** Turns it on. */
export const show = turnOn
/** Turns it off. */
export const hide = turnOff
/** Turns it on. */
export const check = turnOn
/** Turns it off. */
export const uncheck = turnOff
/** Turns it on. */
export const enable = turnOn
/** Turns it off. */
export const disable = turnOff
/** Turns it on. */
export const expand = turnOn
/** Turns it off. */
export const collapse = turnOff
/** Turns it on. */
export const activate = turnOn
/** Turns it off. */
export const deactivate = turnOff
/** Turns it on. */
export const start = turnOn
/** Turns it off. */
export const end = turnOff
/** Turns it on. */
export const connect = turnOn
/** Turns it off. */
export const disconnect = turnOff
/** Turns it on. */
export const focus = turnOn
/** Turns it off. */
export const blur = turnOff
/** Turns it on. */
export const mount = turnOn
/** Turns it off. */
export const unmount = turnOff
/** Turns it on. */
export const reveal = turnOn
/** Turns it off. */
export const conceal = turnOff
/** Turns it on. */
export const display = turnOn
/** Turns it off. */
export const dismiss = turnOff
/** Turns it on. */
export const lock = turnOn
/** Turns it off. */
export const unlock = turnOff
/** Turns it on. */
export const subscribe = turnOn
/** Turns it off. */
export const unsubscribe = turnOff

/** Every verb, for code that would rather not shadow `open`, `close`, `focus` or `blur`. */
export const verbs = {
  toggle,
  open,
  close,
  show,
  hide,
  turnOn,
  turnOff,
  check,
  uncheck,
  enable,
  disable,
  expand,
  collapse,
  activate,
  deactivate,
  start,
  end,
  connect,
  disconnect,
  focus,
  blur,
  mount,
  unmount,
  reveal,
  conceal,
  display,
  dismiss,
  lock,
  unlock,
  subscribe,
  unsubscribe,
}
