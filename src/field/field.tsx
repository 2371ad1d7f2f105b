'use client'

import { clsx } from 'clsx'
import {
  forwardRef,
  useCallback,
  useContext,
  type ComponentPropsWithoutRef,
  type MouseEvent,
  type ReactNode,
} from 'react'
import { warnOnce } from '../core/warnings.js'
import { withName, withTexts } from './aria.js'
import { FieldContext, getOwnProps, type PartKind, type PartProps } from './context.js'
import { usePressListenerRef } from './press.js'
import { getErrorLook, toLines, useTexts } from './use-texts.js'

/** The props of `Field`: those of a `<label>`, and its three texts. */
export interface FieldProps extends ComponentPropsWithoutRef<'label'> {
  /** The control's name. */
  label?: ReactNode
  /** Shown under the label, and read out after the name. */
  description?: ReactNode
  /** Shown and read out after the description. It marks the control as invalid, as `true` does with no text. */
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

/** A press on one of these in a label is its own, and does not go to the label's control. */
const INTERACTIVE =
  'label, a, button, input, select, textarea, summary, [tabindex], [contenteditable]'

/** A press on a label's text would blur its control, only to focus it again at the click. */
function keepFocusOnControl(event: MouseEvent<HTMLLabelElement>) {
  const label = event.currentTarget
  const pressed = event.target as Element
  const isOnText = pressed.closest(INTERACTIVE) === label
  // A cancelled `mousedown` starts no drag.
  const mayDrag = pressed.closest('[draggable=true]')
  if (isOnText && !mayDrag && label.control?.matches(':focus')) event.preventDefault()
}

/** A `<label>` around one control, with a description and an error that stay out of its name. */
export const Field = /* @__PURE__ */ forwardRef<HTMLLabelElement, FieldProps>(function Field(
  { label, description, error, children, ...props },
  ref,
) {
  const texts = useTexts(label, description, error)
  const { labelId, descriptionId, errorId } = texts

  const getOuterProps = useContext(FieldContext)
  const getPartProps = useCallback(
    <Props extends PartProps>(ownProps: Props, kind: PartKind) => {
      if (process.env.NODE_ENV !== 'production') warnOfMisuse(ownProps, kind)
      return withTexts(withName(getOuterProps(ownProps, kind), texts.labelId), texts)
    },
    [getOuterProps, texts],
  )

  // The control comes first, because a label clicks the first control in it, and the texts may hold
  // a button. The spaces keep the texts apart where there is no stylesheet.
  return (
    <label
      {...props}
      onMouseDown={(event) => {
        props.onMouseDown?.(event)
        keepFocusOnControl(event)
      }}
      data-tk-error={getErrorLook(texts)}
      ref={usePressListenerRef(ref)}
      className={clsx('tk-label tk-field', props.className)}
    >
      <FieldContext.Provider value={getPartProps}>{children}</FieldContext.Provider>
      {(labelId || descriptionId || errorId) && (
        <span>
          {/* A checkbox in one of the texts is not what a Fieldset's error is about. */}
          <FieldContext.Provider value={getOwnProps}>
            {labelId && <span id={labelId}>{label}</span>}{' '}
            {descriptionId && (
              <span id={descriptionId} className="tk-description">
                {description}
              </span>
            )}{' '}
            {errorId && (
              <span id={errorId} className="tk-error">
                {toLines(error)}
              </span>
            )}
          </FieldContext.Provider>
        </span>
      )}
    </label>
  )
})
