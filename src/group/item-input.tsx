// What `ToggleGroup.Radio` and `ToggleGroup.Checkbox` share: an item with one input, which submits
// the item's value under the group's name.
import { clsx } from 'clsx'
import { useMemo, type ReactElement, type Ref } from 'react'
import { useToggleInput, type InputPartProps } from '../form/use-toggle-input.js'
import { useToggleContext } from '../toggle/context.js'
import { checkNoOwnName } from './checks.js'
import { useGroupContext } from './context.js'
import type { GroupCore } from './group-core.js'
import { useItemElement } from './item.js'
import { ENTRY_ATTRIBUTE } from './items.js'

type InputType = 'radio' | 'checkbox'

export interface ItemInputProps extends Omit<InputPartProps, 'name' | 'form'> {
  value: string
  /**
   * Disables this item alone.
   * @default false
   */
  disabled?: boolean | undefined
}

interface InputProps {
  core: GroupCore
  type: InputType
  name: string | undefined
  form: string | undefined
  props: ItemInputProps
  inputRef: Ref<HTMLInputElement>
}

// This takes props instead of reading the group's context, which would render it on every change.
function Input({ core, type, name, form, props, inputRef }: InputProps) {
  // Recorded during the render, because the server's HTML depends on it. Repeating it is harmless.
  core.entries.renderedInputTypes.set(props.value, type)
  const inputProps = useToggleInput(useToggleContext(), { ...props, name, form }, inputRef)
  return (
    <input
      {...inputProps}
      {...{ type, [ENTRY_ATTRIBUTE]: '' }}
      // ARIA allows aria-readonly on a radiogroup, but not on a radio.
      {...(type === 'radio' && { 'aria-readonly': undefined })}
      className={clsx(`tk-${type}`, props.className)}
    />
  )
}

export function useGroupItemInput(
  partName: string,
  type: InputType,
  props: ItemInputProps,
  ref: Ref<HTMLInputElement>,
): ReactElement {
  const group = useGroupContext(partName)
  const { core, id } = group
  if (process.env.NODE_ENV !== 'production') checkNoOwnName(partName, props, group.name)
  // Radios need a shared name for their arrow keys. A generated name must not be submitted, so
  // those radios point to a form that does not exist.
  const [name, form] = type === 'radio' && !group.name ? [id, id] : [group.name, group.form]
  const input = useMemo(
    () => <Input {...{ core, type, name, form, props }} inputRef={ref} />,
    [core, type, name, form, props, ref],
  )
  return useItemElement(partName, props, input)
}
