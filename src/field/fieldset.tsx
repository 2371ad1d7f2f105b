'use client'

import { clsx } from 'clsx'
import {
  createContext,
  forwardRef,
  useCallback,
  useContext,
  type ComponentPropsWithoutRef,
  type FocusEventHandler,
  type ReactNode,
} from 'react'
import { hasAriaName, withDescription, withName, withTexts } from './aria.js'
import { FieldContext, type PartKind, type PartProps } from './context.js'
import { usePressListenerRef } from './press.js'
import { useFocusLeave } from './use-focus-leave.js'
import { getErrorLook, toLines, useTexts, type Texts } from './use-texts.js'

/** The props of `Fieldset`: those of a `<fieldset>`, and its three texts. */
export interface FieldsetProps extends ComponentPropsWithoutRef<'fieldset'> {
  /** The heading, in a `<legend>`. It names the group. */
  label?: ReactNode
  /** Shown under the heading, and read out after it. */
  description?: ReactNode
  /** Shown under the controls. It marks and describes the group, and each checkbox and switch. */
  error?: ReactNode
  /** Disables every native control in it, except one in its `label`. @default false */
  disabled?: boolean | undefined
  /** Called when focus leaves it, and not when focus moves within it. */
  onBlur?: FocusEventHandler<HTMLFieldSetElement> | undefined
  /** A group, or several controls. */
  children?: ReactNode
}

/** The ids of the errors of all the Fieldsets around a part. */
const ErrorIdsContext = /* @__PURE__ */ createContext('')

/** The fieldset is a group already, so a group with nothing to add becomes a plain <div>. */
function toGroupProps<Props extends PartProps>(props: Props, texts: Texts): Props {
  if (props.role) return withTexts(withName(props, texts.labelId), texts)
  return hasAriaName(props) ? props : { ...props, role: undefined }
}

/** A `<fieldset>` that gives a group or several controls a heading, a description and an error. */
export const Fieldset = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, FieldsetProps>(
  function Fieldset({ label, description, error, children, onBlur, ...props }, ref) {
    const texts = useTexts(label, description, error)
    const { labelId, descriptionId, errorId } = texts

    // The error of an outer Fieldset describes the checkboxes of this one, but does not mark them.
    const errorIds = clsx(errorId, useContext(ErrorIdsContext))
    const getPartProps = useCallback(
      <Props extends PartProps>(partProps: Props, kind: PartKind) => {
        if (kind === 'group') return toGroupProps(partProps, texts)
        // ARIA gives a radio or a button no invalid state.
        if (kind !== 'checkbox') return partProps
        return withDescription(partProps, errorIds, texts.isInvalid)
      },
      [texts, errorIds],
    )

    return (
      <fieldset
        {...withTexts(props, texts)}
        data-tk-error={getErrorLook(texts)}
        ref={usePressListenerRef(ref)}
        onBlur={useFocusLeave(onBlur)}
        className={clsx('tk-fieldset', props.className)}
      >
        {labelId && <legend id={labelId}>{label}</legend>}
        {descriptionId && (
          <div id={descriptionId} className="tk-description">
            {description}
          </div>
        )}
        <ErrorIdsContext.Provider value={errorIds}>
          <FieldContext.Provider value={getPartProps}>{children}</FieldContext.Provider>
        </ErrorIdsContext.Provider>
        {errorId && (
          <div id={errorId} className="tk-error">
            {toLines(error)}
          </div>
        )}
      </fieldset>
    )
  },
)
