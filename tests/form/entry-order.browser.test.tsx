import { render } from '@testing-library/react'
import fc from 'fast-check'
import { Fragment } from 'react'
import { Switch, Toggle } from 'toggle-kit'
import { expect, test } from 'vitest'
import { entries } from '../support/browser'

customElements.define(
  'custom-field',
  class extends HTMLElement {
    static formAssociated = true
    internals = this.attachInternals()
    get value() {
      return this.getAttribute('data-value')
    }
    connectedCallback() {
      this.internals.setFormValue(this.value)
    }
  },
)

function addFiles(input) {
  const transfer = new DataTransfer()
  for (const name of 'ab') transfer.items.add(new File([], name))
  if (input) input.files = transfer.files
}

const select = (props, options) => (
  <select {...props} dangerouslySetInnerHTML={{ __html: options }} />
)

const NATIVE_ELEMENTS = {
  text: (props, value) => <input {...props} defaultValue={value} />,
  hidden: (props, value) => <input {...props} type="hidden" value={value} />,
  textarea: (props, value) => <textarea {...props} defaultValue={value} />,
  dirname: (props, value) => <input {...props} dirname="direction" defaultValue={value} />,
  checked: (props, value) => <input {...props} type="checkbox" value={value} defaultChecked />,
  unchecked: (props, value) => <input {...props} type="checkbox" value={value} />,
  radio: (props, value) => <input {...props} type="radio" value={value} defaultChecked />,
  noFile: (props) => <input {...props} type="file" />,
  files: (props) => <input {...props} type="file" multiple ref={addFiles} />,
  select: (props) => select(props, '<option>a<option>b'),
  emptySelect: (props) => select(props, ''),
  placeholder: (props) => select(props, '<option disabled selected>Choose<option>a'),
  multiple: (props) =>
    select(
      { ...props, multiple: true },
      '<option selected>a<option selected>b<option>c<optgroup disabled><option selected>d',
    ),
  submit: (props, value) => <button {...props} value={value} />,
  submitInput: (props, value) => <input {...props} type="submit" value={value} />,
  button: (props, value) => <input {...props} type="button" value={value} />,
  reset: (props, value) => <input {...props} type="reset" value={value} />,
  image: (props) => <input {...props} type="image" alt="" />,
  output: (props, value) => <output {...props}>{value}</output>,
  object: ({ name }) => <object name={name} />,
  fieldset: (props, value) => (
    <fieldset {...props} children={<input name={props.name} defaultValue={value} />} />
  ),
  datalist: (props, value) => <datalist children={<input {...props} defaultValue={value} />} />,
  custom: ({ name }, value) => <custom-field name={name} data-value={value} />,
  emptyCustom: ({ name }) => <custom-field name={name} />,
}

const control = fc.record({
  kind: fc.oneof(fc.constant('off'), fc.constantFrom(...Object.keys(NATIVE_ELEMENTS))),
  name: fc.constantFrom('a', 'a', 'b', undefined),
  disabled: fc.constantFrom(false, false, false, true),
})

function submit(controls, submitterIndex, drawOff) {
  const fields = controls.map(({ kind, ...props }, index) => (
    <Fragment key={index}>{(NATIVE_ELEMENTS[kind] ?? drawOff)(props, `${kind} ${index}`)}</Fragment>
  ))
  const { container, unmount } = render(<form>{fields}</form>)
  const submitter = container.querySelectorAll('button, [type=submit]')[submitterIndex]
  const data = [...new FormData(container.firstChild, submitter)]
  unmount()
  return data.map(([name, value]) => `${name}=${value.name ?? value}`)
}

test.each([
  ['Switch', (props, value) => <Switch {...props} offValue={value} />],
  [
    'Toggle.Switch',
    (props, value) => <Toggle children={<Toggle.Switch {...props} offValue={value} />} />,
  ],
])('in any form, a %s that is off submits as a hidden input in its place', (_, drawOff) => {
  const controls = fc.array(control, { maxLength: 14, size: 'max' })
  const property = fc.property(controls, fc.nat(1), (...form) => {
    expect(submit(...form, drawOff)).toEqual(submit(...form, NATIVE_ELEMENTS.hidden))
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
})

test('rows keep their order beside placeholders and a button with the same name and value', () => {
  render(
    <form>
      <button name="active" value="yes" />
      {[false, true, false].map((on, row) => (
        <Fragment key={row}>
          <Switch name="active" value="yes" offValue="no" defaultChecked={on} />
          {NATIVE_ELEMENTS[row === 1 ? 'select' : 'placeholder']({ name: 'role' })}
        </Fragment>
      ))}
    </form>,
  )
  expect(entries()).toEqual(['active=no', 'active=yes', 'role=a', 'active=no'])
})
