import type { ReactNode } from 'react'
import { Toggle, ToggleGroup } from 'toggle-kit'

function Question({ title, children }: { title: string; children: ReactNode }) {
  return (
    <ToggleGroup.Item value={title}>
      <h3>
        <Toggle.Trigger>{title}</Toggle.Trigger>
      </h3>
      <Toggle.Panel>{children}</Toggle.Panel>
    </ToggleGroup.Item>
  )
}

export function Faq() {
  return (
    <section style={{ maxWidth: '32rem' }}>
      <h2 style={{ margin: '0.5rem' }}>Questions</h2>
      <ToggleGroup multiple aria-label="Questions">
        <Question title="Can I cancel?">Yes. Your plan runs to the end of the month.</Question>
        <Question title="Do you send invoices?">Each one arrives by email, as a PDF.</Question>
      </ToggleGroup>
    </section>
  )
}
