import type { ReactNode } from 'react'
import { Toggle } from 'toggle-kit'

function Question({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Toggle>
      <div>
        <h3>
          <Toggle.Trigger className="wide">{title}</Toggle.Trigger>
        </h3>
        <Toggle.Panel>{children}</Toggle.Panel>
      </div>
    </Toggle>
  )
}

export function Faq() {
  return (
    <section className="card">
      <h2>Questions</h2>
      <Question title="Can I cancel?">Yes. Your plan runs to the end of the month.</Question>
      <Question title="Do you send invoices?">Each one arrives by email, as a PDF.</Question>
    </section>
  )
}
