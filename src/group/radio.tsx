'use client'

import { clsx } from 'clsx'
import { forwardRef, useMemo, type ChangeEvent, type Ref } from 'react'
import { useScope } from '../toggle/context.js'
import type { CheckboxProps } from '../toggle/switch.js'
import { useInput } from '../form/use-toggle-input.js'
import { useGroup, type GroupScope } from './context.js'
import { useItem } from './item.js'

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

const PART = '<ToggleGroup.Radio>'

interface RadioProps extends Pick<GroupScope, 'core' | 'radioName' | 'radioForm'> {
  props: ToggleGroupRadioProps
  inputRef: Ref<HTMLInputElement>
}

// It does not read the group's context, which changes with the value of any item.
function Radio({ core, radioName, radioForm, props, inputRef }: RadioProps) {
  core.radios.add(props.value)
  const input = useInput(useScope(PART).toggle, props, inputRef)

  function onChange(event: ChangeEvent<HTMLInputElement>) {
    try {
      input.onChange?.(event)
    } finally {
      core.showRadios()
    }
  }

  return (
    <input
      {...input}
      type="radio"
      name={radioName}
      form={radioForm}
      // ARIA allows it on a radiogroup only.
      aria-readonly={undefined}
      className={clsx('tk-radio', props.className)}
      onChange={onChange}
    />
  )
}

/** An item and a native radio in one. */
export const ToggleGroupRadio = /* @__PURE__ */ forwardRef<HTMLInputElement, ToggleGroupRadioProps>(
  function ToggleGroupRadio(props, ref) {
    const { core, multiple, radioName, radioForm } = useGroup(PART)
    if (multiple) {
      throw new Error(
        `toggle-kit: ${PART} chooses one value. Remove \`multiple\` from its <ToggleGroup>, ` +
          'or use <ToggleGroup.Button>.',
      )
    }
    const radio = useMemo(
      () => <Radio {...{ core, radioName, radioForm, props }} inputRef={ref} />,
      [core, radioName, radioForm, props, ref],
    )
    return useItem(PART, props, radio)
  },
)
