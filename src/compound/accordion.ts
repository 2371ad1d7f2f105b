'use client'

import { AccordionRoot } from '../accordion/root.js'
import { accordionParts } from './accordion-parts.js'

/** Sections that open and close. Renders one `<div>`, or your own element. */
export const Accordion = /* @__PURE__ */ Object.assign(AccordionRoot, accordionParts)
