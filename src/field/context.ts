'use client'

import { createContext, useContext, type HTMLAttributes } from 'react'

/** A switch counts as a checkbox. */
export type PartKind = 'checkbox' | 'radio' | 'button' | 'group'

export type PartProps = Pick<
  HTMLAttributes<never>,
  'role' | 'children' | 'aria-label' | 'aria-labelledby' | 'aria-describedby' | 'aria-invalid'
>

/** Returns a part's props, tied to a label, a description or an error. */
export type GetPartProps = <Props extends PartProps>(props: Props, kind: PartKind) => Props

export const getOwnProps: GetPartProps = (props) => props

// The context holds a function, so that an app with no `Field` or `Fieldset` ships none of that code.
export const FieldContext = /* @__PURE__ */ createContext(getOwnProps)

/** Returns a part's props, with what the `Field` and the `Fieldset` around it add. */
export const useFieldProps: GetPartProps = (props, kind) => useContext(FieldContext)(props, kind)
