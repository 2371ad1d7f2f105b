import type { StoryObj } from '@storybook/react-vite'
import { expect } from 'storybook/test'
import { Switch, ToggleGroup, Toolbar } from 'toggle-kit'
import { jsx, playgroundCode } from './playground-code'
import { testOnly } from './plays'

const TOOLS = ['Pen', 'Brush', 'Eraser']

interface Args {
  orientation: 'horizontal' | 'vertical'
  undo: 'enabled' | 'aria-disabled' | 'disabled'
  withSlider: boolean
}

/** The props of each element for the chosen controls. Both the demo and its code use them. */
function toProps({ orientation, undo }: Args) {
  const isVertical = orientation === 'vertical'
  return {
    toolbar: { 'aria-label': 'Drawing', orientation: isVertical ? orientation : undefined },
    undo: {
      type: 'button',
      className: 'tk-button',
      disabled: undo === 'disabled',
      'aria-disabled': undo === 'aria-disabled',
    },
    rule: { 'aria-orientation': isVertical ? undefined : 'vertical' },
    group: { single: true, keepOne: true, defaultValue: 'Pen', 'aria-label': 'Tool' },
    slider: { type: 'range', 'aria-label': 'Width' },
  } as const
}

/** The playground of `Toolbar`. */
export function toolbarPlayground(): StoryObj<Args> {
  return {
    args: { orientation: 'horizontal', undo: 'enabled', withSlider: false },
    argTypes: {
      orientation: { control: 'inline-radio', options: ['horizontal', 'vertical'] },
      undo: {
        name: 'Undo is',
        control: 'inline-radio',
        options: ['enabled', 'aria-disabled', 'disabled'],
      },
      withSlider: { name: 'With a slider' },
    },
    parameters: playgroundCode((args: Args) => {
      const props = toProps(args)
      const tools = TOOLS.map((tool) => jsx('ToggleGroup.Button', { value: tool }, tool))
      return {
        part: 'Toolbar',
        otherParts: ['Switch', 'ToggleGroup'],
        props: props.toolbar,
        children: [
          jsx('button', props.undo, 'Undo'),
          jsx('hr', props.rule),
          jsx('ToggleGroup', props.group, tools),
          ...(args.withSlider ? [jsx('input', props.slider)] : []),
          jsx('Switch', {}, 'Grid'),
        ],
      }
    }),
    render(args) {
      const props = toProps(args)
      return (
        <Toolbar {...props.toolbar}>
          <button {...props.undo}>Undo</button>
          <hr {...props.rule} />
          <ToggleGroup {...props.group}>
            {TOOLS.map((tool) => (
              <ToggleGroup.Button key={tool} value={tool}>
                {tool}
              </ToggleGroup.Button>
            ))}
          </ToggleGroup>
          {args.withSlider && <input {...props.slider} />}
          <Switch>Grid</Switch>
        </Toolbar>
      )
    },
    play: testOnly(async ({ canvas, userEvent }) => {
      await userEvent.click(canvas.getByText('Undo'))
      await userEvent.keyboard('{End}{ArrowLeft}')
      await expect(canvas.getByRole('button', { name: 'Eraser', pressed: false })).toHaveFocus()
    }),
  }
}
