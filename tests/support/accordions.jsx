// The two ways to make an accordion. Both roots take a group's props, where each value is an array.
import { Accordion, ToggleGroup } from 'toggle-kit'

function AccordionOfArrays(props) {
  if (props.multiple) return <Accordion {...props} />
  const { value, defaultValue, onValueChange } = props
  return (
    <Accordion
      {...props}
      value={value && (value[0] ?? null)}
      defaultValue={defaultValue?.[0]}
      onValueChange={onValueChange && ((open) => onValueChange(open === null ? [] : [open]))}
    />
  )
}

export const ACCORDIONS = Object.entries({
  Accordion: { Root: AccordionOfArrays, Item: Accordion.Item },
  'an accordion made of a group': { Root: ToggleGroup, Item: ToggleGroup.Item },
})
