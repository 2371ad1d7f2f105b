'use client'

import { createContext, useContext, type HTMLAttributes } from 'react'

/** A switch counts as a checkbox. */
export type PartKind = 'checkbox' | 'radio' | 'button' | 'group'

export type PartProps = Pick<
  HTMLAttributes<never>,
  | 'role'
  | 'children'
  | 'onBlur'
  | 'aria-label'
  | 'aria-labelledby'
  | 'aria-describedby'
  | 'aria-invalid'
>

/** A hook that returns a part's props, tied to a label, a description or an error. */
export type UsePartProps = <Props extends PartProps>(props: Props, kind: PartKind) => Props

export const useOwnProps: UsePartProps = (props) => props

// The context holds a hook, so that an app with no `Field` or `Fieldset` ships none of that code. A
// part's providers cannot change without remounting it, so its renders all call the same hooks.
export const FieldContext = /* @__PURE__ */ createContext(useOwnProps)

/** Returns a part's props, with what the `Field` and the `Fieldset` around it add. */
export const useFieldProps: UsePartProps = (props, kind) => useContext(FieldContext)(props, kind)
