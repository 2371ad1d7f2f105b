import { expect } from 'vitest'
import { kindOf } from './kinds'
import { entriesOf, isInvalid, mountedItems, stateOfAll } from './model'
import { settle } from './page'

/** The form data that the model expects, in the shape of `page.entries()`. */
export const formDataOf = (fields) =>
  fields.map((field) => [field.name, entriesOf(field)]).filter(([, values]) => values.length > 0)

function expectScreen(field, page) {
  const { isStandalone, hasAll } = kindOf(field)
  const items = mountedItems(field)
  const matching = (selector) => items.filter((it) => page.control(field, it).matches(selector))
  const on = items.filter((item) => field.value.includes(item))
  expect(matching(':checked, [aria-pressed=true]'), `${field.name} on screen`).toEqual(on)
  if (!isStandalone) expect(matching('[data-on]'), `${field.name} as rendered`).toEqual(on)
  expect(page.isInvalid(field), `${field.name} is invalid`).toBe(isInvalid(field))
  if (hasAll && !field.hidden) {
    const all = page.all(field)
    const state = all.indeterminate ? 'mixed' : all.checked ? 'on' : 'off'
    expect(state, `All of ${field.name}`).toBe(stateOfAll(field))
  }
}

function expectReads(field, logs, { readsEffects }) {
  const own = (log) => log.filter(({ id }) => id === field.id)
  const told = field.told.map((value) => ({ value, entries: entriesOf(field, value) }))
  expect(own(logs.told), `${field.name} in its callback`).toMatchObject(told)

  // These reads may fall anywhere in a step, but must show a value that the field had in it.
  const possible = (values) => values.map((value) => entriesOf(field, value))
  const afterChange = field.refuses ? [field.value, ...field.told] : field.history.slice(1)
  for (const { entries } of own(logs.awaited)) {
    expect(possible(afterChange), `${field.name} after an await`).toContainEqual(entries)
  }
  for (const { entries } of readsEffects ? own(logs.effect) : []) {
    const values = [...field.history, ...field.told]
    expect(possible(values), `${field.name} in an effect`).toContainEqual(entries)
  }
}

/** Waits for the page to come to rest, then compares it, and all that it logged, with the model. */
export async function expectAgreementWithModel(fields, page, expected = {}) {
  const { onChange = [], sent = [], readsEffects = true } = expected
  await settle()
  const logs = page.takeLogs()
  expect(page.entries(), 'the form data').toEqual(formDataOf(fields))
  expect(logs.onChange, "the form data in the form's onChange").toEqual(onChange)
  expect(logs.sent, 'what was saved').toEqual(sent)
  for (const field of fields) {
    expectScreen(field, page)
    expectReads(field, logs, { readsEffects })
    Object.assign(field, { told: [], history: [field.value] })
  }
}
