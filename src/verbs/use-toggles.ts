'use client'

import { useInsertionEffect, useSyncExternalStore } from 'react'
import { useKeyedState } from '../core/use-keyed-state.js'
import type { Noun } from './noun.js'
import { createReader, type InitialValues } from './reader.js'

/** Gives a noun for each name. A mistyped name is a type error. */
export function useToggles<Name extends string>(initials: Record<Name, boolean>): Record<Name, Noun>
/** Gives a noun for each name, shared with every component that uses the namespace. */
export function useToggles<Name extends string>(
  namespace: string,
  initials: Record<Name, boolean>,
): Record<Name, Noun>
/** Destructuring creates the nouns. They take the initial values in the order they are read. */
export function useToggles<Name extends string = string>(...initials: boolean[]): Record<Name, Noun>
/** Destructuring creates the nouns, shared with every component that uses the namespace. */
export function useToggles<Name extends string = string>(
  namespace: string,
  ...initials: boolean[]
): Record<Name, Noun>
export function useToggles(...args: unknown[]): Record<string, Noun> {
  const namespace = typeof args[0] === 'string' ? args[0] : undefined
  const values = namespace === undefined ? args : args.slice(1)
  const initials = (
    values[0] && typeof values[0] === 'object' ? values[0] : values
  ) as InitialValues

  const reader = useKeyedState(namespace, () => createReader(namespace, initials))
  // The inline function makes React check the snapshot when a hidden <Activity> is shown again.
  useSyncExternalStore(reader.subscribe, () => reader.getSnapshot(), reader.getServerSnapshot)
  useInsertionEffect(reader.endHydration, [reader])
  return reader.nouns
}

/** Gives one noun. */
export function useToggle(initial = false): Noun {
  return useToggles({ noun: initial }).noun
}
