'use client'

import { clsx } from 'clsx'
import {
  forwardRef,
  useCallback,
  useContext,
  type ComponentPropsWithoutRef,
  type ReactNode,
} from 'react'
import { warnOnce } from '../core/warnings.js'
import { useTextId, withDescription, withName } from './aria.js'
import { FieldContext, type AddAria, type PartKind, type PartProps } from './context.js'

/** The props of `Field`: those of a `<label>`, and its three texts. */
export interface FieldProps extends ComponentPropsWithoutRef<'label'> {
  /** The control's name. */
  label?: ReactNode
  /** Shown under the label, and read out after the name. */
  description?: ReactNode
  /** Shown and read out after the description. It marks the control as invalid. */
  error?: ReactNode
  /** One switch, checkbox, radio or toggle button, at any depth. */
  children?: ReactNode
}

function warnOfMisuse({ children }: PartProps, kind: PartKind) {
  if (kind === 'group') {
    warnOnce('A ToggleGroup is inside <Field>, which labels one control. Use <Fieldset>.')
  } else if (kind !== 'button' && children !== undefined) {
    warnOnce(
      'A control inside <Field> has children, which puts one <label> in another. ' +
        'Move them to the `label` of the <Field>.',
    )
  }
}

/** A `<label>` around one control, with a description and an error that stay out of its name. */
export const Field = /* @__PURE__ */ forwardRef<HTMLLabelElement, FieldProps>(function Field(
  { label, description, error, children, ...props },
  ref,
) {
  const labelId = useTextId(label)
  const descriptionId = useTextId(description)
  const errorId = useTextId(error)

  const addOuterAria = useContext(FieldContext)
  const addAria = useCallback<AddAria>(
    (partProps, kind) => {
      if (process.env.NODE_ENV !== 'production') warnOfMisuse(partProps, kind)
      const outerProps = addOuterAria(partProps, kind)
      return withDescription(withName(outerProps, labelId), descriptionId, errorId)
    },
    [addOuterAria, labelId, descriptionId, errorId],
  )

  // The control comes first, because a label clicks the first control in it, and the texts may hold
  // a button. The spaces keep the texts apart where there is no stylesheet.
  return (
    <label {...props} ref={ref} className={clsx('tk-label tk-field', props.className)}>
      <FieldContext.Provider value={addAria}>{children}</FieldContext.Provider>
      {(labelId || descriptionId || errorId) && (
        <span>
          {labelId && <span id={labelId}>{label}</span>}{' '}
          {descriptionId && (
            <span id={descriptionId} className="tk-description">
              {description}
            </span>
          )}{' '}
          {errorId && (
            <span id={errorId} className="tk-error">
              {error}
            </span>
          )}
        </span>
      )}
    </label>
  )
})
