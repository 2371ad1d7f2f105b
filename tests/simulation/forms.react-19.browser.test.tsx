// Random forms go through random steps, and must agree with a plain model after each one.
// SIMULATION_PAGES and SIMULATION_SEED ask for more pages, or for other ones.
import fc from 'fast-check'
import { expect, inject, test } from 'vitest'
import { CONTROLS } from '../conformance/controls'
import { expectAgreementWithModel, formDataOf } from './agreement'
import { kindOf, KINDS, NATIVE_KINDS } from './kinds'
import { ask, createField } from './model'
import { createPage, settle } from './page'
import { STEPS, VALUES } from './steps'

const { pages, seed } = inject('simulation')

const fieldOf = (kinds, modes) =>
  fc.record(
    {
      kind: fc.constantFrom(...Object.keys(kinds)),
      mode: fc.constantFrom(...modes),
      initial: VALUES,
      required: fc.boolean(),
      keepOne: fc.boolean(),
      hasLabels: fc.boolean(),
      // Null for a field that is not in the server's HTML.
      earlyClicks: fc.option(VALUES, { freq: 2 }),
    },
    { noNullPrototype: true },
  )

/** The order of early clicks is lost, so a group in which it matters gets one at most. */
function clickEarly(field, items, page) {
  const { isButton, isRadio, isNative } = kindOf(field)
  const clicked = isButton ? [] : items.filter((item) => item in field.items)
  for (const item of isRadio || field.keepOne ? clicked.slice(-1) : clicked) {
    page.control(field, item).click()
    ask(field, [item], isRadio || !field.defaultValue.includes(item))
  }
  if (isNative) field.told = []
}

async function open(specs, fields, page) {
  const serverFields = fields.filter(({ id }) => specs[id].earlyClicks)
  if (serverFields.length === 0) {
    page.mount(fields)
    return expectAgreementWithModel(fields, page)
  }
  page.renderOnServer(serverFields)
  expect(page.entries(), "the server's HTML").toEqual(
    withoutOffValues(formDataOf(serverFields.filter(isSubmittedEarly))),
  )
  for (const field of serverFields) clickEarly(field, specs[field.id].earlyClicks, page)
  page.hydrate()
  await settle()
  page.render(fields)
  // Until the clicks have been replayed, the form holds a part of them.
  await expectAgreementWithModel(fields, page, { readsEffects: false, onChange: expect.anything() })
}

/** With `render`, the server's HTML has no hidden input for a button's value. */
const isSubmittedEarly = (field) => !(kindOf(field).render && kindOf(field).isButton)

const withoutOffValues = (formData) => formData.filter(([, [value]]) => value !== 'off')

function simulate(field, numRuns) {
  const form = fc.array(field, { minLength: 2, maxLength: 3 })
  const steps = fc.commands(STEPS, { maxCommands: 30, size: 'max' })
  const property = fc.asyncProperty(form, steps, async (specs, commands) => {
    const fields = specs.map(createField)
    const page = createPage(fields)
    try {
      await open(specs, fields, page)
      await fc.asyncModelRun(() => ({ model: { fields, slowSaves: [] }, real: page }), commands)
    } finally {
      page.remove()
    }
  })
  return fc.assert(property, { seed, numRuns, includeErrorInReport: true })
}

const timeout = 120_000 + pages * 1000

test('the simulation has every control of the conformance table', () => {
  expect(Object.keys(KINDS)).toEqual(expect.arrayContaining(Object.keys(CONTROLS)))
})

test('native inputs agree with the model', { timeout }, () =>
  simulate(fieldOf(NATIVE_KINDS, ['uncontrolled', 'unheard']), Math.ceil(pages / 5)),
)

test("the kit's fields agree with the model", { timeout }, () =>
  simulate(fieldOf(KINDS, ['uncontrolled', 'controlled', 'unheard']), pages),
)
