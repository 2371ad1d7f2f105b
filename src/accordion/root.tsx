'use client'

import { clsx } from 'clsx'
import { forwardRef, useCallback, useMemo } from 'react'
import { checkRenderIsFunction } from '../core/warnings.js'
import { setRef } from '../dom/set-ref.js'
import { checkHasValueCallback, checkValueProps } from '../selection/checks.js'
import { createSelectionCore, type SelectionProps } from '../selection/selection-core.js'
import { useSelectionCore, useSelectionValue } from '../selection/use-selection.js'
import { toSet } from '../selection/values.js'
import { AccordionContext } from './context.js'
import type { AccordionComponent, AnyAccordionProps } from './types.js'

const createAccordionCore = (props: SelectionProps) =>
  Object.assign(createSelectionCore(props), { panelAttribute: 'data-tk-section-panel' })

function checkProps(props: AnyAccordionProps) {
  const expected = props.multiple
    ? "arrays with `multiple`. Write ['faq'], not 'faq'."
    : "a string or null, unless you add `multiple`. Write 'faq', not ['faq']."
  checkValueProps('<Accordion>', props, !props.multiple, expected)
  if (process.env.NODE_ENV !== 'production') {
    if (!props.disabled) checkHasValueCallback(props, 'accordion', '`disabled`')
    checkRenderIsFunction(props.render, 'ul')
  }
}

export const AccordionRoot = /* @__PURE__ */ forwardRef<HTMLElement, AnyAccordionProps>(
  function AccordionRoot(props, forwardedRef) {
    checkProps(props)
    const {
      value,
      defaultValue,
      onValueChange,
      multiple = false,
      keepOne = false,
      disabled = false,
      render,
      ...elementProps
    } = props

    const state = useSelectionValue({ value, defaultValue, onValueChange }, !multiple)
    const coreProps = { ...state, multiple, keepOne }
    const core = useSelectionCore(coreProps, () => createAccordionCore(coreProps))
    const onValues = toSet(state.renderedValue)
    const defaultValues = toSet(state.defaultValue)
    const context = useMemo(
      () => ({ core, onValues, defaultValues, keepOne, disabled }),
      [core, onValues, defaultValues, keepOne, disabled],
    )

    // A callback fits any element that `render` returns.
    const ref = useCallback(
      (node: HTMLElement | null) => setRef(forwardedRef, node),
      [forwardedRef],
    )
    const rootProps = {
      ...(disabled && { 'data-disabled': '' }),
      ...(forwardedRef && { ref }),
      ...elementProps,
    }
    return (
      <AccordionContext.Provider value={context}>
        {render ? (
          render(rootProps)
        ) : (
          <div {...rootProps} className={clsx('tk-accordion', props.className)} />
        )}
      </AccordionContext.Provider>
    )
  },
) as AccordionComponent
