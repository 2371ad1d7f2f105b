import type { ReactNode } from 'react'
import { Accordion } from 'toggle-kit'

function Question({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Accordion.Item value={title}>
      <h3>
        <Accordion.Trigger>{title}</Accordion.Trigger>
      </h3>
      <Accordion.Panel>{children}</Accordion.Panel>
    </Accordion.Item>
  )
}

export function Faq() {
  return (
    <section style={{ maxWidth: '32rem' }}>
      <h2 style={{ margin: '0.5rem' }}>Questions</h2>
      <Accordion multiple>
        <Question title="Can I cancel?">Yes. Your plan runs to the end of the month.</Question>
        <Question title="Do you send invoices?">Each one arrives by email, as a PDF.</Question>
      </Accordion>
    </section>
  )
}
