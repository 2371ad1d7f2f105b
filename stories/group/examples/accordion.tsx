import { Toggle, ToggleGroup, type ToggleGroupProps } from 'toggle-kit'

const SECTIONS = {
  Shipping: 'Orders leave the warehouse within two working days.',
  Returns: 'Send anything back within 30 days.',
  Warranty: 'Every product is covered for two years.',
}

export function Accordion(props: Pick<ToggleGroupProps, 'keepOne' | 'disabled' | 'readOnly'>) {
  return (
    <div className="card">
      <ToggleGroup single defaultValue="Shipping" aria-label="Questions" {...props}>
        {Object.entries(SECTIONS).map(([title, text]) => (
          <ToggleGroup.Item key={title} value={title}>
            <h3>
              <Toggle.Trigger>{title}</Toggle.Trigger>
            </h3>
            <Toggle.Panel>{text}</Toggle.Panel>
          </ToggleGroup.Item>
        ))}
      </ToggleGroup>
    </div>
  )
}
