// How the triggers and panels of one toggle find each other. A trigger needs the panels' ids for
// `aria-controls`, and a closing panel needs a trigger to return focus to.
import type { RefObject } from 'react'
import type { ToggleApi } from '../core/types.js'
import { getCore } from '../core/use-api.js'

export interface Registry {
  panelIds: string[]
  /** The ref of each trigger, with the function to call when `panelIds` changes. */
  triggers: Map<RefObject<HTMLElement | null>, (ids: string) => void>
  lastPressed?: HTMLElement
}

const registries = new WeakMap<object, Registry>()

export function getRegistry(toggle: ToggleApi): Registry {
  const core = getCore(toggle)
  if (!registries.has(core)) registries.set(core, { panelIds: [], triggers: new Map() })
  return registries.get(core)!
}

/** Returns a function that unregisters the id. */
export function registerPanelId(registry: Registry, id: string): () => void {
  function setPanelIds(ids: string[]) {
    registry.panelIds = ids
    for (const onChange of registry.triggers.values()) onChange(ids.join(' '))
  }
  setPanelIds([...registry.panelIds, id])
  return () => setPanelIds(registry.panelIds.filter((other) => other !== id))
}

export function setLastPressed(registry: Registry, trigger: HTMLElement): void {
  registry.lastPressed = trigger
}

/** Finds a trigger that stays visible when the panel closes, preferring the last one pressed. */
export function findTriggerOutside(toggle: ToggleApi, panel: HTMLElement) {
  const { lastPressed, triggers } = getRegistry(toggle)
  return [lastPressed, ...[...triggers.keys()].map((ref) => ref.current)].find(
    (trigger) =>
      trigger?.isConnected && trigger.checkVisibility?.() !== false && !panel.contains(trigger),
  )
}
