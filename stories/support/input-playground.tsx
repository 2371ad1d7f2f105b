import type { StoryObj } from '@storybook/react-vite'
import { expect, fn } from 'storybook/test'
import type { Checkbox, CheckboxProps } from 'toggle-kit'
import { useControlledArg } from './playground'
import { testOnly } from './plays'

/** The playground of `Switch` and of `Checkbox`. */
export function inputPlayground(
  Input: typeof Checkbox,
  args: CheckboxProps = {},
): StoryObj<CheckboxProps> {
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
    argTypes: { checked: { control: 'boolean' } },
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
          Share usage data
        </Input>
      )
    },
    play: testOnly(async ({ args, canvas, userEvent }) => {
      await userEvent.click(canvas.getByText('Share usage data'))
      await expect(args.onToggle).toHaveBeenCalledOnce()
    }),
  }
}
