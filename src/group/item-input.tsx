// What `ToggleGroup.Radio` and `ToggleGroup.Checkbox` share: an item with one input, which submits
// the item's value under the group's name.
import { clsx } from 'clsx'
import { useMemo, type ReactElement, type Ref } from 'react'
import { withLabel } from '../dom/label.js'
import { useFieldProps } from '../field/context.js'
import { useToggleInput, type InputPartProps } from '../form/use-toggle-input.js'
import { usePartContext } from '../toggle/context.js'
import { checkCheckboxMode, checkNoOwnName, checkRadioMode } from './checks.js'
import { useGroupContext, type GroupContextValue } from './context.js'
import type { GroupCore } from './group-core.js'
import { useItemElement } from './item.js'
import { ENTRY_ATTRIBUTE } from './items.js'

type InputType = 'radio' | 'checkbox'

export type ItemInputProps = Omit<InputPartProps, 'name' | 'form'> & { value: string }

interface InputProps {
  core: GroupCore
  type: InputType
  props: InputPartProps & { value: string }
  inputRef: Ref<HTMLInputElement>
}

// This takes props instead of reading the group's context, which would render it on every change.
function Input({ core, type, props: ownProps, inputRef }: InputProps) {
  const { children, ...props } = useFieldProps(ownProps, type)
  const { toggle } = usePartContext(`A group's ${type}`)
  // Recorded during the render, because the server's HTML depends on it. Repeating it is harmless.
  core.entries.renderedInputTypes.set(props.value, type)
  return withLabel(
    <input
      {...useToggleInput(toggle, props, inputRef)}
      {...{ type, [ENTRY_ATTRIBUTE]: '' }}
      // Radios need a shared name for their arrow keys. ARIA allows no aria-readonly on them.
      {...(type === 'radio' && { name: props.name || core.id, 'aria-readonly': undefined })}
      className={clsx(`tk-${type}`, props.className)}
    />,
    children,
  )
}

/** HTML can ask for one radio of several, so `required` is rendered, in the server's HTML too. */
function getRadioProps(
  { core, name, form, required }: GroupContextValue,
  isItemRequired?: boolean,
) {
  return {
    required: isItemRequired || required,
    // The radios of a group with no name must not be submitted. They point to an id that no form
    // has, unless the real one has to validate them.
    form: name || required ? form : core.id,
  }
}

export function useGroupItemInput(
  partName: string,
  type: InputType,
  props: ItemInputProps,
  ref: Ref<HTMLInputElement>,
): ReactElement {
  const group = useGroupContext(partName)
  const { core } = group
  if (process.env.NODE_ENV !== 'production') checkNoOwnName(partName, props, group.name)
  const isRadio = type === 'radio'
  if (isRadio) checkRadioMode(group)
  else if (process.env.NODE_ENV !== 'production') checkCheckboxMode(group)
  const { name } = group
  const { form, required } = isRadio
    ? getRadioProps(group, props.required)
    : { form: group.form, required: props.required }
  const input = useMemo(
    () => (
      <Input core={core} type={type} props={{ ...props, name, form, required }} inputRef={ref} />
    ),
    [core, type, name, form, required, props, ref],
  )
  return useItemElement(partName, props, input)
}
