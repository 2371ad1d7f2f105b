// No "use client" here: a server component must be able to read this object.
import type { ReactElement } from 'react'
import { AccordionItem, type AccordionItemProps } from '../accordion/item.js'
import { TogglePanel } from '../disclosure/panel.js'
import { ToggleTrigger } from '../disclosure/trigger.js'

export const accordionParts = {
  /** One section. It is a toggle for the parts inside it, and renders no DOM. */
  Item: AccordionItem as (props: AccordionItemProps) => ReactElement,
  /** A `<button>` that opens and closes its section. It is `Toggle.Trigger`. */
  Trigger: ToggleTrigger,
  /** A `<div>` that is hidden while its section is closed. It is `Toggle.Panel`. */
  Panel: TogglePanel,
}
