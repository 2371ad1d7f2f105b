// The attributes that tie a part to a label, a description and an error.
import { clsx } from 'clsx'
import type { PartProps } from './context.js'
import type { Texts } from './use-texts.js'

export const hasAriaName = (props: PartProps) => !!(props['aria-label'] || props['aria-labelledby'])

export function withName<Props extends PartProps>(props: Props, labelId?: string): Props {
  return hasAriaName(props) || !labelId ? props : { ...props, 'aria-labelledby': labelId }
}

/** Joins the ids to the part's own `aria-describedby`. */
export function withDescription<Props extends PartProps>(
  props: Props,
  ids: string,
  isInvalid: boolean,
): Props {
  // An undefined prop would erase the app's own, when a `render` spreads these after it.
  return {
    ...props,
    ...(ids && { 'aria-describedby': clsx(ids, props['aria-describedby']) }),
    ...(isInvalid && { 'aria-invalid': true }),
  }
}

/** Describes a part by the description and the error, and makes it invalid if there is an error. */
export const withTexts = <Props extends PartProps>(props: Props, texts: Texts): Props =>
  withDescription(props, clsx(texts.descriptionId, texts.errorId), texts.isInvalid)
