import type { ToggleCore } from '../core/core.js'
import type { ToggleApi } from '../core/types.js'
import { getCore } from '../core/use-api.js'

/** How the triggers and the panels of one toggle find each other. */
export interface Link {
  /** The ids of the panels that are mounted. */
  ids: string[]
  /** The triggers, each with the function that tells it of new ids. */
  triggers: Map<() => void, HTMLElement | null>
  /** The trigger that was pressed last. */
  pressed?: HTMLElement
}

const links = new WeakMap<ToggleCore, Link>()

export function linkOf(toggle: ToggleApi): Link {
  const core = getCore(toggle)
  if (!links.has(core)) links.set(core, { ids: [], triggers: new Map() })
  return links.get(core)!
}

/** Lists a panel until the returned function is called. */
export function addPanel(link: Link, id: string): () => void {
  function setIds(ids: string[]) {
    link.ids = ids
    for (const update of link.triggers.keys()) update()
  }
  setIds([...link.ids, id])
  return () => setIds(link.ids.filter((other) => other !== id))
}

/** The trigger that takes the focus from a panel that closes. */
export const triggerOutside = (link: Link, panel: HTMLElement) =>
  [link.pressed, ...link.triggers.values()].find((it) => it?.isConnected && !panel.contains(it))
