'use client'

import { createContext } from 'react'
import type { RenderedSelection } from '../selection/item.js'
import type { SelectionCore } from '../selection/selection-core.js'

export interface AccordionContextValue extends RenderedSelection {
  core: SelectionCore
  disabled: boolean
}

export const AccordionContext = /* @__PURE__ */ createContext<AccordionContextValue | null>(null)
