import { Accordion } from 'toggle-kit'

const ANSWERS = { Shipping: 'Two working days.', Returns: 'Free, within 30 days.' }

export function TailwindAccordion() {
  return (
    <Accordion className="divide-y divide-zinc-500/30 text-sm">
      {Object.entries(ANSWERS).map(([title, text]) => (
        <Accordion.Item key={title} value={title}>
          <div>
            <h3>
              <Accordion.Trigger className="group flex w-full items-center justify-between gap-4 py-4 text-start font-medium hover:underline">
                {title}
                <span className="me-1 size-2 shrink-0 rotate-45 border-r-2 border-b-2 border-zinc-500 transition-transform group-data-on:rotate-225" />
              </Accordion.Trigger>
            </h3>
            <Accordion.Panel className="h-(--tk-panel-height) overflow-hidden transition-[height] duration-200 data-off:h-0">
              <p className="pb-4">{text}</p>
            </Accordion.Panel>
          </div>
        </Accordion.Item>
      ))}
    </Accordion>
  )
}
