// The label, the description and the error of a `Field` or a `Fieldset`.
import { Children, useId, useMemo, type ReactNode } from 'react'

/** An empty text has no id, so that nothing points to a missing element. */
export interface Texts {
  labelId: string | undefined
  descriptionId: string | undefined
  errorId: string | undefined
  /** True for an error with text, and for `error={true}`. */
  isInvalid: boolean
}

const getPieces = (text: ReactNode) => Children.toArray(text).filter((piece) => piece !== '')

function useTextId(text: ReactNode) {
  const id = useId()
  return getPieces(text).length > 0 ? id : undefined
}

export function useTexts(label: ReactNode, description: ReactNode, error: ReactNode): Texts {
  const labelId = useTextId(label)
  const descriptionId = useTextId(description)
  const errorId = useTextId(error)
  const isInvalid = !!errorId || error === true
  return useMemo(
    () => ({ labelId, descriptionId, errorId, isInvalid }),
    [labelId, descriptionId, errorId, isInvalid],
  )
}

/** Tells the stylesheet to draw a solid edge on the controls, or a dashed ring if no text shows. */
export function getErrorLook({ isInvalid, errorId }: Texts) {
  if (isInvalid) return errorId ? 'edge' : 'ring'
}

/** JSX such as `The file {name} is too big` is an array too, whose strings end or start in a space. */
const isWholeMessage = (piece: ReactNode) => typeof piece === 'string' && piece === piece.trim()

/** Puts each of several messages on a line. */
export function toLines(error: ReactNode): ReactNode {
  const pieces = getPieces(error)
  if (!pieces.every(isWholeMessage)) return error
  return pieces.flatMap((line, index) => (index > 0 ? [' ', <br key={index} />, line] : line))
}
