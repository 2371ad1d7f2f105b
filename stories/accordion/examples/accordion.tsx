import { Accordion } from 'toggle-kit'

const ANSWERS = { Shipping: 'Two working days.', Returns: 'Free, within 30 days.' }

export function Questions() {
  return (
    <Accordion defaultValue="Shipping">
      {Object.entries(ANSWERS).map(([title, answer]) => (
        <Accordion.Item key={title} value={title}>
          <h3>
            <Accordion.Trigger>{title}</Accordion.Trigger>
          </h3>
          <Accordion.Panel>{answer}</Accordion.Panel>
        </Accordion.Item>
      ))}
    </Accordion>
  )
}
