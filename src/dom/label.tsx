import type { ReactElement, ReactNode } from 'react'

export interface LabelProps {
  /** Its label. With one, a `<label class="tk-label">` is rendered around the input and the text. */
  children?: ReactNode
}

/** `null` and `false` count as children, so that text which arrives late keeps the same input. */
export function withLabel(input: ReactElement, children: ReactNode): ReactElement {
  if (children === undefined) return input
  return (
    <label className="tk-label">
      {input}
      <span>{children}</span>
    </label>
  )
}
