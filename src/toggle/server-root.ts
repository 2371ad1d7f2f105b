import { createElement, type ReactElement, type ReactNode } from 'react'
import { ToggleRoot, type ServerProps, type ToggleProps } from './root.js'
import { findPanelId } from './find-panel-id.js'

/** Renders `<Toggle>` from a server component, where a panel can still be recognised in the JSX. */
export function renderServerRoot(props: ToggleProps): ReactElement {
  const panelId = findPanelId(props.children as ReactNode)
  return createElement<ToggleProps & ServerProps>(ToggleRoot, { ...props, panelId })
}
