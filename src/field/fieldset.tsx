'use client'

import { clsx } from 'clsx'
import {
  forwardRef,
  useCallback,
  useContext,
  useRef,
  type ComponentPropsWithoutRef,
  type FocusEventHandler,
  type ReactNode,
} from 'react'
import { useMergedRef } from '../dom/use-merged-ref.js'
import { hasAriaName, useTextId, withDescription, withName } from './aria.js'
import { FieldContext, type AddAria } from './context.js'
import { useFocusLeave } from './use-focus-leave.js'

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

/** A `<fieldset>` that gives a group or several controls a heading, a description and an error. */
export const Fieldset = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, FieldsetProps>(
  function Fieldset({ label, description, error, children, onBlur, ...props }, forwardedRef) {
    const ref = useRef<HTMLFieldSetElement>(null)
    const labelId = useTextId(label)
    const descriptionId = useTextId(description)
    const errorId = useTextId(error)

    const addOuterAria = useContext(FieldContext)
    const addAria = useCallback<AddAria>(
      (partProps, kind) => {
        if (kind === 'group') {
          if (partProps.role) {
            return withDescription(withName(partProps, labelId), descriptionId, errorId)
          }
          // The fieldset is a group already, so one with nothing to add becomes a plain <div>.
          return hasAriaName(partProps) ? partProps : { ...partProps, role: undefined }
        }
        const outerProps = addOuterAria(partProps, kind)
        // ARIA gives a radio or a button no invalid state.
        return kind === 'checkbox' ? withDescription(outerProps, undefined, errorId) : outerProps
      },
      [addOuterAria, labelId, descriptionId, errorId],
    )

    return (
      <fieldset
        {...withDescription(props, descriptionId, errorId)}
        ref={useMergedRef(ref, forwardedRef)}
        onBlur={useFocusLeave(ref, onBlur)}
        className={clsx('tk-fieldset', props.className)}
      >
        {labelId && <legend id={labelId}>{label}</legend>}
        {descriptionId && (
          <div id={descriptionId} className="tk-description">
            {description}
          </div>
        )}
        <FieldContext.Provider value={addAria}>{children}</FieldContext.Provider>
        {errorId && (
          <div id={errorId} className="tk-error">
            {error}
          </div>
        )}
      </fieldset>
    )
  },
)
