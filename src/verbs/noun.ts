import type { ToggleStore } from '../sources/store.js'

const ON_STATES = [
  'isOpen',
  'isShown',
  'isVisible',
  'isOn',
  'isChecked',
  'isEnabled',
  'isExpanded',
  'isActive',
  'isActivated',
  'hasStarted',
  'isConnected',
  'isFocused',
  'isMounted',
  'isRevealed',
  'isLocked',
  'isSubscribed',
] as const

const OFF_STATES = [
  'isClosed',
  'isHidden',
  'isOff',
  'isUnchecked',
  'isDisabled',
  'isCollapsed',
  'isDeactivated',
  'hasEnded',
  'isDisconnected',
  'isBlurred',
  'isConcealed',
  'isUnlocked',
] as const

/** One on/off value under many names. It keeps its identity, and its states are always current. */
export type Noun = Readonly<Record<(typeof ON_STATES | typeof OFF_STATES)[number], boolean>>

export const storesByNoun = new WeakMap<object, ToggleStore>()

export function createNoun(store: ToggleStore, isOn: () => boolean): Noun {
  const noun = {} as Noun
  const define = (name: string, get: () => boolean) =>
    Object.defineProperty(noun, name, { get, enumerable: true })
  for (const name of ON_STATES) define(name, isOn)
  for (const name of OFF_STATES) define(name, () => !isOn())
  storesByNoun.set(noun, store)
  return noun
}
