import { Toggle, ToggleGroup } from 'toggle-kit'

const ANSWERS = { Shipping: 'Two working days.', Returns: 'Free, within 30 days.' }

export function Questions() {
  return (
    <ToggleGroup single aria-label="Questions">
      {Object.entries(ANSWERS).map(([title, answer]) => (
        <ToggleGroup.Item key={title} value={title}>
          <h3>
            <Toggle.Trigger>{title}</Toggle.Trigger>
          </h3>
          <Toggle.Panel>{answer}</Toggle.Panel>
        </ToggleGroup.Item>
      ))}
    </ToggleGroup>
  )
}
