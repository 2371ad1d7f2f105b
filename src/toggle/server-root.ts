import { createElement, type ReactElement, type ReactNode } from 'react'
import { findPanelId } from './find-panel-id.js'
import { ToggleRoot, type ServerProps, type ToggleProps } from './root.js'

// Every client component that a server component imports is sent to the browser. So this file does
// not import the panel, and is told of it only in an app that does.
let Panel: unknown

export function registerPanel<Component>(component: Component): Component {
  Panel = component
  return component
}

/** Renders `<Toggle>` from a server component, where a panel can still be recognised in the JSX. */
export function renderServerRoot(props: ToggleProps): ReactElement {
  const panelId = findPanelId(props.children as ReactNode, Panel)
  return createElement<ToggleProps & ServerProps>(ToggleRoot, { ...props, panelId })
}
