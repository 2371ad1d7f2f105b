import type { StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import { Checkbox, Switch, type CheckboxProps } from 'toggle-kit'
import { useControlledArg } from './playground'
import { playgroundCode } from './playground-code'
import { withForm } from './playground-form'
import { testOnly } from './plays'

const INPUTS = { Switch, Checkbox }
const LABEL = 'Share usage data'

/** The playground of `Switch` and of `Checkbox`. */
export function inputPlayground(
  part: keyof typeof INPUTS,
  args: CheckboxProps = {},
): StoryObj<CheckboxProps> {
  const Input = INPUTS[part]
  return {
    args: {
      defaultChecked: false,
      ...args,
      disabled: false,
      readOnly: false,
      required: false,
      'aria-invalid': false,
      name: 'share',
      value: 'yes',
      offValue: 'no',
      onToggle: fn(),
    },
    argTypes: {
      checked: { control: 'boolean' },
      defaultChecked: { if: { arg: 'checked', exists: false } },
    },
    decorators: [withForm],
    parameters: playgroundCode(({ checked, ...props }: CheckboxProps) => ({
      part,
      props,
      controlled: { prop: 'checked', callback: 'onToggle', value: checked },
      children: LABEL,
    })),
    render: function Playground({ checked, defaultChecked, onToggle, ...props }) {
      const updateChecked = useControlledArg('checked')
      return (
        <Input
          key={`${defaultChecked} ${checked === undefined}`}
          {...props}
          {...(checked === undefined ? { defaultChecked } : { checked })}
          onToggle={(on) => {
            onToggle?.(on)
            updateChecked(on)
          }}
        >
          {LABEL}
        </Input>
      )
    },
    play: testOnly(async ({ args, canvas, userEvent }) => {
      await userEvent.click(canvas.getByText(LABEL))
      await expect(args.onToggle).toHaveBeenCalledOnce()
      await userEvent.click(canvas.getByText('Submit'))
      await expect(canvas.getByRole('status')).toHaveTextContent('Submitted: share=yes')
    }),
  }
}
