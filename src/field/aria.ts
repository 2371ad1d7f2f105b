// The ids of a label, a description and an error, and the attributes that point to them.
import { clsx } from 'clsx'
import { Children, useId, type ReactNode } from 'react'
import type { PartProps } from './context.js'

const isEmpty = (node: ReactNode) => Children.toArray(node).every((child) => child === '')

/** Returns an id for a text, or undefined if it is empty, so that nothing points to a missing id. */
export function useTextId(text: ReactNode): string | undefined {
  const id = useId()
  return isEmpty(text) ? undefined : id
}

export const hasAriaName = (props: PartProps) => !!(props['aria-label'] || props['aria-labelledby'])

export function withName<Props extends PartProps>(props: Props, labelId?: string): Props {
  return hasAriaName(props) ? props : { ...props, 'aria-labelledby': labelId }
}

/** Joins the ids to the part's own `aria-describedby`. An error also marks the part as invalid. */
export function withDescription<Props extends PartProps>(
  props: Props,
  descriptionId: string | undefined,
  errorId: string | undefined,
): Props {
  return {
    ...props,
    'aria-describedby': clsx(descriptionId, errorId, props['aria-describedby']) || undefined,
    'aria-invalid': errorId ? true : props['aria-invalid'],
  }
}
