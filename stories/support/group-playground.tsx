import type { StoryObj } from '@storybook/react-vite'
import { useArgs, useEffect } from 'storybook/preview-api'
import { expect, fn } from 'storybook/test'
import { ToggleGroup, type ToggleGroupProps } from 'toggle-kit'
import { useControlledArg } from './playground'
import { jsx, playgroundCode } from './playground-code'
import { withForm } from './playground-form'
import { testOnly } from './plays'

const SIZES = ['Small', 'Medium', 'Large']
const LOOKS = ['tk-list', 'tk-cards', 'tk-segments']

type Value = string[] | string | null

/** A control has one type, so a `single` group's value has controls of its own. */
interface Args extends Omit<ToggleGroupProps, 'single' | 'onValueChange'> {
  part: 'Button' | 'Checkbox' | 'Radio'
  singleValue?: string | null
  singleDefaultValue?: string | null
  /** The control for a default that is on show. This arg has no control of its own. */
  shownDefault?: 'defaultValue' | 'singleDefaultValue' | 'none'
  onValueChange: (value: Value) => void
}

/** The group's props for the chosen controls. Both the demo and its code use them. */
function toProps(args: Args) {
  const { part, multiple, value, defaultValue, singleValue, singleDefaultValue, ...rest } = args
  delete rest.shownDefault
  const shared = {
    ...rest,
    className: rest.className || undefined,
    role: part === 'Radio' ? 'radiogroup' : undefined,
    'aria-label': 'Sizes',
  }
  // A controlled group has no use for a default.
  if (multiple && part !== 'Radio') {
    return { multiple, value, defaultValue: value ? undefined : defaultValue, ...shared }
  }
  return {
    single: true as const,
    value: singleValue,
    defaultValue: singleValue === undefined ? singleDefaultValue : undefined,
    ...shared,
  }
}

const hasAll = ({ part, multiple }: Args) => part === 'Checkbox' && multiple

const arrayControl = { control: 'inline-check', options: SIZES, if: { arg: 'multiple' } } as const
const singleControl = {
  control: 'inline-radio',
  options: [...SIZES, null],
  if: { arg: 'multiple', truthy: false },
} as const

/** The playground of `ToggleGroup`. */
export function groupPlayground(): StoryObj<Args> {
  return {
    args: {
      part: 'Button',
      multiple: true,
      // `defaultValue` starts unset. The address holds only the items of an array that differ from
      // its start, and on a reload Storybook rejects an array with such gaps.
      singleDefaultValue: 'Small',
      shownDefault: 'defaultValue',
      keepOne: false,
      disabled: false,
      readOnly: false,
      required: false,
      name: 'size',
      onValueChange: fn(),
    },
    argTypes: {
      part: { control: 'inline-radio', options: ['Button', 'Checkbox', 'Radio'] },
      multiple: {
        description: 'Otherwise the group is `single`, as it always is with radios.',
        if: { arg: 'part', neq: 'Radio' },
      },
      value: arrayControl,
      defaultValue: { ...arrayControl, if: { arg: 'shownDefault', eq: 'defaultValue' } },
      singleValue: { ...singleControl, name: 'value' },
      singleDefaultValue: {
        ...singleControl,
        name: 'defaultValue',
        if: { arg: 'shownDefault', eq: 'singleDefaultValue' },
      },
      shownDefault: { table: { disable: true } },
      className: {
        control: { type: 'inline-radio', labels: { '': 'none' } },
        options: ['', ...LOOKS],
      },
      required: { if: { arg: 'part', neq: 'Button' } },
      orientation: { control: 'inline-radio', options: ['horizontal', 'vertical'] },
    },
    decorators: [withForm],
    parameters: playgroundCode((args: Args) => {
      const { value, ...props } = toProps(args)
      const type = 'single' in props ? 'string | null' : 'string[]'
      const items = SIZES.map((size) => jsx(`ToggleGroup.${args.part}`, { value: size }, size))
      return {
        part: 'ToggleGroup',
        props,
        controlled: { prop: 'value', callback: 'onValueChange', value, type },
        children: hasAll(args) ? [jsx('ToggleGroup.All', {}, 'All'), ...items] : items,
      }
    }),
    render: function Playground(args) {
      const { part, onValueChange } = args
      const props = toProps(args)
      const updateValue = useControlledArg('single' in props ? 'singleValue' : 'value')

      // A control's `if` can read only one arg, so these two effects fold several into one.
      const [, updateArgs] = useArgs()
      useEffect(() => {
        if (part === 'Radio') updateArgs({ multiple: false })
      }, [part, updateArgs])
      const defaultArg = 'single' in props ? 'singleDefaultValue' : 'defaultValue'
      const shownDefault = props.value === undefined ? defaultArg : 'none'
      useEffect(() => {
        if (args.shownDefault !== shownDefault) updateArgs({ shownDefault })
      }, [args.shownDefault, shownDefault, updateArgs])

      const Item = ToggleGroup[part]
      return (
        <ToggleGroup
          // A group reads its default only when it mounts.
          key={`${part} ${'single' in props} ${props.defaultValue}`}
          {...props}
          onValueChange={(next: Value) => {
            onValueChange(next)
            updateValue(next)
          }}
        >
          {hasAll(args) && <ToggleGroup.All>All</ToggleGroup.All>}
          {SIZES.map((size) => (
            <Item key={size} value={size}>
              {size}
            </Item>
          ))}
        </ToggleGroup>
      )
    },
    play: testOnly(async ({ args, canvas, userEvent }) => {
      await userEvent.click(canvas.getByText('Small'))
      await expect(args.onValueChange).toHaveBeenCalledOnce()
      await userEvent.click(canvas.getByText('Large'))
      await userEvent.click(canvas.getByText('Submit'))
      await expect(canvas.getByRole('status')).toHaveTextContent('size=Small, size=Large')
    }),
  }
}
