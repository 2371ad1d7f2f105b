// Every client component that a server component imports is sent to the browser. In a file of its
// own, the accordion is left out of an app that does not use it.
import { createElement } from 'react'
import { AccordionRoot } from '../accordion/root.js'
import type { AccordionProps } from '../accordion/types.js'
import { accordionParts } from './accordion-parts.js'

/** Sections that open and close. Renders one `<div>`, or your own element. */
export const Accordion = /* @__PURE__ */ Object.assign(
  (props: AccordionProps) => createElement(AccordionRoot, props),
  accordionParts,
)
