'use client'

import { memo, useContext, useEffect, useMemo } from 'react'
import type { ButtonHTMLAttributes, ReactElement, ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'
import { GROUP } from '../core/use-api.js'
import { checkItemValue, warnOfRepeatedValue } from '../selection/checks.js'
import { getItemState, isTrigger, useItemToggle, type ItemState } from '../selection/item.js'
import type { SelectionCore } from '../selection/selection-core.js'
import type { ButtonKind } from '../toggle/context.js'
import { useProviderElement, type Content } from '../toggle/provider.js'
import { AccordionContext } from './context.js'

/** The props of `Accordion.Item`. */
export interface AccordionItemProps {
  /** What the accordion's value holds while this section is open. Unique in the accordion. */
  value: string
  /** Disables this section alone. @default false */
  disabled?: boolean | undefined
  /** A trigger and a panel at any depth, or a function that gets the section's `ToggleApi`. */
  children?: ReactNode | ((toggle: ToggleApi) => ReactNode)
}

interface SectionProps extends ItemState {
  core: SelectionCore
  disabled: boolean
  content: Content
}

const mountedValues = /* @__PURE__ */ new WeakMap<SelectionCore, Set<string>>()

/** Returns a function to call when the item unmounts. */
function checkValueIsUnique(core: SelectionCore, value: string) {
  const values = mountedValues.get(core) ?? new Set()
  if (values.has(value)) warnOfRepeatedValue('an Accordion', value)
  mountedValues.set(core, values.add(value))
  return () => void values.delete(value)
}

/** Marks the section's trigger for the stylesheet, and says when `keepOne` holds it open. */
function createSectionApi(toggle: ToggleApi, core: SelectionCore, isKeptOn: boolean) {
  function getButtonProps(props: ButtonHTMLAttributes<HTMLElement> = {}, kind?: ButtonKind) {
    if (!isTrigger(props, kind)) return toggle.getButtonProps(props)
    const locked = isKeptOn && { 'aria-disabled': true }
    return toggle.getButtonProps({ 'data-tk-section': '', ...locked, ...props })
  }
  return { ...toggle, getButtonProps, [GROUP]: core } as ToggleApi
}

// Every item reads the accordion's context, and so renders on every change. `memo` stops that here
// for the sections whose own state is the same.
const Section = /* @__PURE__ */ memo(function Section(props: SectionProps) {
  const { core, value, disabled, isKeptOn } = props
  const toggle = useItemToggle(core, props, disabled)
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') return checkValueIsUnique(core, value)
  }, [core, value])
  const api = useMemo(() => createSectionApi(toggle, core, isKeptOn), [toggle, core, isKeptOn])
  return useProviderElement(api, props.content)
})

export function AccordionItem({ value, disabled, children }: AccordionItemProps): ReactElement {
  const accordion = useContext(AccordionContext)
  if (!accordion) throw new Error('toggle-kit: <Accordion.Item> must be inside <Accordion>.')
  checkItemValue('<Accordion.Item>', value)
  return (
    <Section
      {...getItemState(accordion, value)}
      core={accordion.core}
      disabled={!!disabled || accordion.disabled}
      content={children}
    />
  )
}
