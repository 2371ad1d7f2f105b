'use client'

import { clsx } from 'clsx'
import { forwardRef, useMemo, type ChangeEvent, type Ref } from 'react'
import { usePartContext } from '../toggle/context.js'
import type { CheckboxProps } from '../toggle/switch.js'
import { writeValueToFields } from '../form/field-registry.js'
import { useToggleInput } from '../form/use-toggle-input.js'
import { checkNoOwnName } from './checks.js'
import { useGroupContext, type GroupContextValue } from './context.js'
import { useItemElement } from './item.js'

/** The props of `ToggleGroup.Radio`: those of a radio, whose state and name come from the group. */
export interface ToggleGroupRadioProps extends Omit<CheckboxProps, 'name' | 'form'> {
  /** What the group's value holds while this radio is chosen. Unique in the group. */
  value: string
  /**
   * Disables this item alone.
   * @default false
   */
  disabled?: boolean | undefined
}

const PART_NAME = '<ToggleGroup.Radio>'

interface RadioProps extends Pick<GroupContextValue, 'core' | 'radioName' | 'radioForm'> {
  props: ToggleGroupRadioProps
  inputRef: Ref<HTMLInputElement>
}

// This takes props instead of reading the group's context, which would render it on every change.
function Radio({ core, radioName, radioForm, props, inputRef }: RadioProps) {
  // Recorded during the render, because the server's HTML depends on it. Repeating it is harmless.
  core.radioValues.add(props.value)
  const inputProps = useToggleInput(usePartContext(PART_NAME).toggle, props, inputRef)

  function handleChange(event: ChangeEvent<HTMLInputElement>) {
    try {
      inputProps.onChange?.(event)
    } finally {
      // The browser has unchecked the previous radio, even if the change was refused.
      writeValueToFields(core)
    }
  }

  return (
    <input
      {...inputProps}
      type="radio"
      name={radioName}
      form={radioForm}
      // ARIA allows aria-readonly on a radiogroup, but not on a radio.
      aria-readonly={undefined}
      className={clsx('tk-radio', props.className)}
      onChange={handleChange}
    />
  )
}

/** An item and a native radio in one. */
export const ToggleGroupRadio = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleGroupRadioProps>(
  function ToggleGroupRadio(props, ref) {
    const { core, multiple, radioName, radioForm } = useGroupContext(PART_NAME)
    if (multiple) {
      throw new Error(
        `toggle-kit: ${PART_NAME} chooses one value. Remove \`multiple\` from its <ToggleGroup>, ` +
          'or use <ToggleGroup.Button>.',
      )
    }
    if (process.env.NODE_ENV !== 'production') checkNoOwnName(PART_NAME, props, radioName)
    const radio = useMemo(
      () => <Radio {...{ core, radioName, radioForm, props }} inputRef={ref} />,
      [core, radioName, radioForm, props, ref],
    )
    return useItemElement(PART_NAME, props, radio)
  },
)
