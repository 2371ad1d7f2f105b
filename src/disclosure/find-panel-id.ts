import { Fragment, isValidElement, type ReactNode } from 'react'
import { TogglePanel, type TogglePanelProps } from './panel.js'

// A server renders the trigger before the panel, so the JSX is the only place to learn its id.
// Other components are not entered: they may hold a toggle of their own.
export function findPanelId(node: ReactNode): string | undefined {
  if (Array.isArray(node)) return node.map(findPanelId).find(Boolean)
  if (!isValidElement<TogglePanelProps>(node)) return
  const { type, props } = node
  if (type === TogglePanel) return props.id
  if (type === Fragment || typeof type === 'string') return findPanelId(props.children)
}
