import { Fragment, isValidElement, type ReactNode } from 'react'

/**
 * Finds the `id` prop of a `Panel` in some JSX. A server renders the trigger before the panel, so it
 * has no other way to learn that id. Components are skipped, as they may hold another toggle.
 */
export function findPanelId(node: ReactNode, Panel: unknown): string | undefined {
  if (Array.isArray(node)) return node.map((child) => findPanelId(child, Panel)).find(Boolean)
  if (!isValidElement<{ id?: string; children?: ReactNode }>(node)) return
  const { type, props } = node
  if (type === Panel) return props.id
  if (type === Fragment || typeof type === 'string') return findPanelId(props.children, Panel)
}
