// The steps of a simulation. Each changes the model and the page, and returns what else to expect.
import fc from 'fast-check'
import { expect } from 'vitest'
import { forceClick } from '../support/browser'
import { expectAgreementWithModel, formDataOf } from './agreement'
import { kindOf } from './kinds'
import * as model from './model'
import { settle } from './page'

const oneIn = (count) => fc.nat(count - 1).map((number) => number === count - 1)
const ITEM = fc.constantFrom('a', 'b', 'c')
export const VALUES = fc.subarray(['a', 'b', 'c'])

// Microtasks run between the listeners of a real click, but it takes far longer.
const IS_REAL = oneIn(20)
const click = (element, isReal) => (isReal ? forceClick(element) : element.click())

const isUncontrolled = (field) => field.mode !== 'controlled'
const isKit = (field) => !kindOf(field).isNative

/** Native inputs follow a default one by one, so a list is compared only while all of them do. */
const takesDefault = (field) =>
  isKit(field) || field.followsDefault || kindOf(field).items.length === 1

/** `field` is one field of the form, and `item` is always one of that field's items. */
function step(name, args, { can = () => true, run }) {
  return fc.record({ field: fc.nat(2), ...args }, { noNullPrototype: true }).map((given) => {
    function contextOf(form) {
      const field = form.fields[given.field % form.fields.length]
      const item = given.item in field.items ? given.item : 'a'
      const values = given.values && model.fitValues(field, given.values)
      return { ...given, form, fields: form.fields, field, item, values }
    }
    return {
      toString: () => `${name} ${JSON.stringify(given)}`,
      check: (form) => can(contextOf(form)),
      async run(form, page) {
        const expected = await run({ ...contextOf(form), page })
        await expectAgreementWithModel(form.fields, page, expected)
      },
    }
  })
}

/** The form's `onChange` comes before the render in which an owner refuses the change. */
const expectOnChange = (fields, field, value) => ({
  onChange: [formDataOf(fields.map((it) => (it === field ? { ...field, value } : it)))],
})

const press = step(
  'press',
  { item: ITEM, isReal: IS_REAL },
  {
    can: ({ field, item }) => !field.hidden && field.items[item] !== 'gone',
    async run({ fields, field, item, isReal, page }) {
      const { isButton, isRadio, isStandalone, isNative } = kindOf(field)
      const wasOn = field.value.includes(item)
      await click(page.target(field, item), isReal)
      const isChange = !model.isDisabled(field, item) && !(isRadio && wasOn)
      // To the browser, even a click that changes nothing has touched the input.
      if (isStandalone && !model.isDisabled(field, item)) field.followsDefault = false
      const isAsked = isChange && model.isEditable(field, item)
      const value = isAsked ? model.ask(field, [item], !wasOn) : field.value
      // After a reset, React calls `onChange` for the wrong clicks on a native input.
      if (isNative) return { onChange: expect.anything() }
      if (isChange && !isButton) return expectOnChange(fields, field, value)
    },
  },
)

const pressAll = step(
  'press All',
  { isReal: IS_REAL },
  {
    // Which of several values `keepOne` keeps depends on their order, which the model leaves out.
    can: ({ field }) =>
      kindOf(field).hasAll &&
      !field.hidden &&
      !(field.keepOne && field.value.length > 1 && model.stateOfAll(field) === 'on'),
    async run({ fields, field, isReal, page }) {
      await click(page.all(field), isReal)
      if (field.disabled || field.inDisabledFieldset) return
      const value = model.ask(field, model.editableItems(field), model.stateOfAll(field) !== 'on')
      return expectOnChange(fields, field, value)
    },
  },
)

function setItem(field, item, on, page) {
  const api = page.handles.get(`api ${field.id} ${item}`)
  if (api) api.set(on)
  else page.control(field, item).checked = on
  model.ask(field, [item], on)
  // A script's write to a plain input fires no event.
  if (kindOf(field).isStandalone) field.told = []
}

const canSetItem = ({ field, item }) =>
  model.isEditable(field, item) &&
  !(kindOf(field).isStandalone && field.mode === 'controlled') &&
  !(kindOf(field).isRadio && field.value.includes(item))

const flipFromCode = step(
  "flip from the app's code",
  { item: ITEM },
  {
    can: canSetItem,
    run: ({ field, item, page }) => setItem(field, item, !field.value.includes(item), page),
  },
)

const setValue = step(
  'set the value prop',
  { values: VALUES },
  {
    can: ({ field }) => field.mode === 'controlled',
    run({ field, values, page }) {
      model.setValue(field, values)
      page.handles.get(`value ${field.id}`)(values)
    },
  },
)

const setDefault = step(
  'set the default',
  { values: VALUES },
  {
    can: ({ field }) => isUncontrolled(field) && takesDefault(field),
    run({ fields, field, values, page }) {
      model.setDefault(field, values)
      page.render(fields)
    },
  },
)

const CAN_FLIP = {
  disabled: () => true,
  inDisabledFieldset: () => true,
  hidden: () => true,
  readOnly: isKit,
  refuses: (field) => field.mode === 'controlled',
}

const flipProp = step(
  'flip a prop',
  { prop: fc.constantFrom(...Object.keys(CAN_FLIP)) },
  {
    can: ({ field, prop }) => CAN_FLIP[prop](field),
    run({ fields, field, prop, page }) {
      field[prop] = !field[prop]
      page.render(fields)
    },
  },
)

const ITEM_STATES = ['editable', 'gone', 'disabled', 'in a disabled fieldset', 'read-only']

const setItemState = step(
  'change an item',
  { item: ITEM, state: fc.constantFrom(...ITEM_STATES), withParent: oneIn(3) },
  {
    can({ field, item, state }) {
      // React attaches no ref to an input that has never been shown. The manual lists this limit.
      if (field.hidden && field.items[item] === 'gone') return false
      // One item always stays, because a group with no name and no inputs belongs to no form.
      if (state === 'gone') return kindOf(field).isGroup && item !== 'a'
      return state !== 'read-only' || (isKit(field) && !kindOf(field).isButton)
    },
    run({ fields, field, item, state, withParent, page }) {
      field.items[item] = field.items[item] === state ? 'editable' : state
      page.setItems(field)
      if (withParent) page.render(fields)
    },
  },
)

const swap = step(
  'swap with the next field',
  { what: fc.constantFrom('places and names', 'places', 'names') },
  {
    // Native radios uncheck each other as their names move.
    can: ({ fields }) => fields.every((it) => isKit(it) || !kindOf(it).isRadio),
    run({ fields, field, what, page }) {
      const [from, to] = [fields.indexOf(field), (fields.indexOf(field) + 1) % fields.length]
      const other = fields[to]
      if (what.includes('names')) [field.name, other.name] = [other.name, field.name]
      if (what.includes('places')) [fields[from], fields[to]] = [other, field]
      page.render(fields)
      // React renames a hidden field in a later commit, so for a moment two fields share a name.
      return { readsEffects: !field.hidden && !other.hidden }
    },
  },
)

const remount = step(
  'remount',
  {},
  {
    // The manual lists what a field cannot do in an <Activity> that has never been shown.
    can: ({ field }) => !field.hidden,
    run({ fields, field, page }) {
      field.key++
      if (isUncontrolled(field)) model.setValue(field, field.defaultValue)
      field.history = [field.value]
      page.render(fields)
    },
  },
)

const suspend = step(
  'suspend, and flip an item meanwhile',
  { item: ITEM },
  {
    async run({ fields, field, item, page }) {
      page.render(fields.map((it) => ({ ...it, suspends: it === field })))
      await expectAgreementWithModel(fields, page)
      if (canSetItem({ field, item })) setItem(field, item, !field.value.includes(item), page)
      await settle()
      page.render(fields)
    },
  },
)

const reset = step(
  'reset',
  { by: fc.constantFrom('script', 'button'), isReal: IS_REAL },
  {
    async run({ fields, by, isReal, page }) {
      if (by === 'script') page.find('form').reset()
      else await click(page.find('[type=reset]'), isReal)
      for (const field of fields) model.reset(field, { isAfterSubmit: false })
    },
  },
)

/** A server stores what it is sent, and the app makes that the default. */
const save = step(
  'save',
  { isSlow: fc.boolean() },
  {
    run({ form, fields, isSlow, page }) {
      const sent = formDataOf(fields)
      const saved = new Map(fields.map((it) => [it, model.fitValues(it, model.entriesOf(it))]))
      for (const field of fields) {
        // React commits the props of a hidden field only after it has reset the form.
        if (!isSlow && !field.hidden) field.defaultValue = saved.get(field)
        model.reset(field, { isAfterSubmit: true })
        if (!isSlow) model.setDefault(field, saved.get(field))
      }
      if (isSlow) form.slowSaves.push(saved)
      page.handles.set('onSave', () => isSlow || page.render(fields))
      page.find('[type=submit]').click()
      return { sent: [sent] }
    },
  },
)

const receiveSave = step(
  'receive a slow save',
  {},
  {
    can: ({ form, fields }) => form.slowSaves.length > 0 && fields.every(takesDefault),
    run({ form, fields, page }) {
      for (const [field, values] of form.slowSaves.shift()) model.setDefault(field, values)
      page.render(fields)
    },
  },
)

/** Does what Chromium does on Back. tests/form/history.engine.test.js really goes Back. */
const restore = step(
  'restore on Back',
  { values: VALUES },
  {
    can: ({ field, values }) =>
      Object.keys(field.items).every((item) => model.isEditable(field, item)) &&
      !kindOf(field).isButton &&
      !((kindOf(field).isRadio || field.keepOne) && values.length === 0),
    run({ field, values, page }) {
      for (const item of Object.keys(field.items)) {
        const input = page.control(field, item)
        if (input.getAttribute('autocomplete') === 'off') continue
        Reflect.set(HTMLInputElement.prototype, 'checked', values.includes(item), input)
      }
      window.dispatchEvent(new PageTransitionEvent('pageshow'))
      const isChange = values.join() !== field.value.join() || kindOf(field).isStandalone
      if (field.mode === 'unheard' && isChange) model.setValue(field, values)
    },
  },
)

// A step that is listed twice is taken twice as often.
export const STEPS = [
  ...[press, press, press, pressAll, flipFromCode, setValue],
  ...[flipProp, flipProp, setItemState, setItemState, swap, remount, suspend],
  ...[setDefault, reset, save, receiveSave, restore],
]
