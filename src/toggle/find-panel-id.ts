import { Fragment, isValidElement, type ReactNode } from 'react'
import { TogglePanel, type TogglePanelProps } from '../disclosure/panel.js'

/**
 * Finds the `id` prop of a panel in some JSX. A server renders the trigger before the panel, so it
 * has no other way to learn that id. Components are skipped, as they may hold another toggle.
 */
export function findPanelId(node: ReactNode): string | undefined {
  if (Array.isArray(node)) return node.map(findPanelId).find(Boolean)
  if (!isValidElement<TogglePanelProps>(node)) return
  const { type, props } = node
  if (type === TogglePanel) return props.id
  if (type === Fragment || typeof type === 'string') return findPanelId(props.children)
}
