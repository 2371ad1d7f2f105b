'use client'

import { createContext, useContext, type HTMLAttributes } from 'react'

/** A switch counts as a checkbox. */
export type PartKind = 'checkbox' | 'radio' | 'button' | 'group'

export type PartProps = Pick<
  HTMLAttributes<HTMLElement>,
  'role' | 'children' | 'aria-label' | 'aria-labelledby' | 'aria-describedby' | 'aria-invalid'
>

/** Returns a part's props, with the ARIA attributes that tie it to a label, a description or an error. */
export type AddAria = <Props extends PartProps>(props: Props, kind: PartKind) => Props

// The context holds a function, so that an app with no `Field` or `Fieldset` ships none of that code.
export const FieldContext = /* @__PURE__ */ createContext<AddAria>((props) => props)

/** Adds the ARIA attributes from the `Field` and the `Fieldset` around a part. */
export const useFieldProps: AddAria = (props, kind) => useContext(FieldContext)(props, kind)
