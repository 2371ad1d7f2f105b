// The attributes that tie a part to a label, a description and an error.
import { clsx } from 'clsx'
import type { PartProps } from './context.js'
import type { Texts } from './use-texts.js'

export const hasAriaName = (props: PartProps) => !!(props['aria-label'] || props['aria-labelledby'])

export function withName<Props extends PartProps>(props: Props, labelId?: string): Props {
  return hasAriaName(props) ? props : { ...props, 'aria-labelledby': labelId }
}

/** Marks a part for the stylesheet, which draws one edge beside an error's text and another without. */
export function withErrorLook<Props>(props: Props, { isInvalid, errorId }: Texts): Props {
  return isInvalid ? { ...props, 'data-tk-error': errorId ? '' : 'no-text' } : props
}

/** Joins the texts to the part's own `aria-describedby`. An error also marks the part as invalid. */
export function withTexts<Props extends PartProps>(props: Props, texts: Texts): Props {
  const describedBy = clsx(texts.descriptionId, texts.errorId, props['aria-describedby'])
  return {
    ...props,
    'aria-describedby': describedBy || undefined,
    'aria-invalid': texts.isInvalid || props['aria-invalid'],
  }
}
