'use client'

import { clsx } from 'clsx'
import {
  createContext,
  forwardRef,
  useCallback,
  useContext,
  type ComponentPropsWithoutRef,
  type FocusEvent,
  type FocusEventHandler,
  type ReactNode,
} from 'react'
import { hasAriaName, withDescription, withName, withTexts } from './aria.js'
import { FieldContext, type PartKind, type PartProps } from './context.js'
import { usePressListenerRef } from './mouse-press.js'
import { useHeldBlur, usePropsWithHeldBlur } from './use-held-blur.js'
import { getErrorLook, toLines, useTexts, type Texts } from './use-texts.js'

/** The props of `Fieldset`: those of a `<fieldset>`, and its three texts. */
export interface FieldsetProps extends ComponentPropsWithoutRef<'fieldset'> {
  /** The heading, in a `<legend>`. It names the group. */
  label?: ReactNode
  /** Shown under the heading, and read out after it. */
  description?: ReactNode
  /** Shown under the controls. It marks and describes the group, and each checkbox and switch. */
  error?: ReactNode
  /** Disables every control in it. @default false */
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
    const usePartProps = useCallback(
      function usePartProps<Props extends PartProps>(ownProps: Props, kind: PartKind) {
        const partProps = usePropsWithHeldBlur(ownProps)
        if (kind === 'group') return toGroupProps(partProps, texts)
        // ARIA gives a radio or a button no invalid state.
        if (kind !== 'checkbox') return partProps
        return withDescription(partProps, errorIds, texts.isInvalid)
      },
      [texts, errorIds],
    )

    const reportBlur = useHeldBlur(onBlur)
    function handleBlur(event: FocusEvent<HTMLFieldSetElement>) {
      const fieldset = event.currentTarget
      // React bubbles a blur out of a portal too, whose target was never in the element.
      const hasLeft = fieldset.contains(event.target) && !fieldset.contains(event.relatedTarget)
      if (hasLeft) reportBlur(event, fieldset)
    }

    return (
      <fieldset
        {...withTexts(props, texts)}
        data-tk-error={getErrorLook(texts)}
        ref={usePressListenerRef(ref)}
        onBlur={handleBlur}
        className={clsx('tk-fieldset', props.className)}
      >
        {labelId && <legend id={labelId}>{label}</legend>}
        {descriptionId && (
          <div id={descriptionId} className="tk-description">
            {description}
          </div>
        )}
        <ErrorIdsContext.Provider value={errorIds}>
          <FieldContext.Provider value={usePartProps}>{children}</FieldContext.Provider>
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
