'use client'

import { createContext, useContext } from 'react'
import type { RenderedSelection } from '../selection/item.js'
import type { GroupCore } from './group-core.js'

export interface GroupContextValue extends RenderedSelection {
  core: GroupCore
  single: boolean
  multiple: boolean
  disabled: boolean
  readOnly: boolean
  required: boolean
  name: string | undefined
  form: string | undefined
}

export const GroupContext = /* @__PURE__ */ createContext<GroupContextValue | null>(null)

export function useGroupContext(partName: string): GroupContextValue {
  const context = useContext(GroupContext)
  if (!context) throw new Error(`toggle-kit: ${partName} must be inside <ToggleGroup>.`)
  return context
}
