// Markup with `Field` and `Fieldset`. Here an invalid state is an `error`. The namespace import
// lets the file be bundled with a release that has neither.
import * as kit from 'toggle-kit'
import { ICON, LONG_TEXT } from './content.jsx'

const { Checkbox, Field, Fieldset, Switch, Toggle, ToggleGroup } = { ...kit }

const errorOf = (invalid) => invalid && 'Wrong'

const FIELD_CONTROLS = {
  'a switch': ({ on, ...state }) => <Switch defaultChecked={on} {...state} />,
  'a wrapped checkbox': ({ on, ...state }) => (
    <span children={<Checkbox defaultChecked={on} {...state} />} />
  ),
  'a button': ({ on, ...state }) => (
    <Toggle defaultOn={on} {...state} children={<Toggle.Button>B</Toggle.Button>} />
  ),
}

const field = (Control, { error = 'Wrong', ...props } = {}) =>
  function InField({ invalid, ...state }) {
    return (
      <Field label="Name" description={LONG_TEXT} error={invalid && error} {...props}>
        <Control {...state} />
      </Field>
    )
  }

const fieldset = (Part, groupProps, { label = 'Name', heading = 'Heading' } = {}) =>
  function InFieldset({ on, invalid, disabled, readOnly }) {
    return (
      <Fieldset label={heading} description="About all" error={errorOf(invalid)} {...{ disabled }}>
        <ToggleGroup defaultValue={on ? ['a'] : []} readOnly={readOnly} {...groupProps}>
          {['a', 'b'].map((value) =>
            Part === ToggleGroup.Button ? (
              <Part key={value} value={value} children={label} />
            ) : (
              <Field key={value} label={label} children={<Part value={value} />} />
            ),
          )}
        </ToggleGroup>
      </Fieldset>
    )
  }

const SEGMENTS = { className: 'tk-segments' }
const aSwitch = FIELD_CONTROLS['a switch']

export const FIELD_MARKUPS = {
  ...Object.fromEntries(
    Object.entries(FIELD_CONTROLS).map(([name, Control]) => [`${name} in a Field`, field(Control)]),
  ),
  'a Field as a row': field(aSwitch, { className: 'tk-row' }),
  'a Field with several errors': field(aSwitch, { error: ['Too short', 'Needs a digit'] }),
  'a Field with an error of text and a link': field(aSwitch, {
    error: ['See ', <a key="link" href="#help" children="the rules" />],
  }),
  'a Field with an error of true': field(aSwitch, { error: true }),
  'a Field with a button in its description': field(aSwitch, {
    description: <Toggle children={<Toggle.Button>Help</Toggle.Button>} />,
  }),
  "a Field with its control's own aria-invalid": ({ on, invalid, ...state }) => (
    <Field label="Name" description="About">
      <Checkbox defaultChecked={on} aria-invalid={invalid} {...state} />
    </Field>
  ),

  'checkboxes in a Fieldset': fieldset(ToggleGroup.Checkbox, { multiple: true }),
  'radios in a Fieldset': fieldset(ToggleGroup.Radio),
  'a radiogroup in a Fieldset': fieldset(ToggleGroup.Radio, { role: 'radiogroup' }),
  'buttons in a Fieldset': fieldset(ToggleGroup.Button),
  'cards in a Fieldset': fieldset(ToggleGroup.Radio, { className: 'tk-cards' }),
  'segments in a Fieldset': fieldset(ToggleGroup.Radio, SEGMENTS),
  'segments of buttons in a Fieldset': fieldset(ToggleGroup.Button, SEGMENTS),
  'segments with icons in Fields': fieldset(ToggleGroup.Radio, SEGMENTS, {
    label: <>{ICON} Text</>,
  }),
  'a Fieldset with a long heading': fieldset(ToggleGroup.Radio, {}, { heading: LONG_TEXT }),
  'a Fieldset with a long word': fieldset(
    ToggleGroup.Radio,
    {},
    { heading: 'Benachrichtigungseinstellungen' },
  ),

  "the app's own input in a Fieldset": ({ on, invalid, disabled }) => (
    <Fieldset label="Heading" error={errorOf(invalid)} disabled={disabled}>
      <input type="checkbox" className="tk-checkbox" defaultChecked={on} />
    </Fieldset>
  ),

  'a Fieldset in a Fieldset': ({ on, invalid, ...state }) => (
    <Fieldset label="Outer" error={errorOf(invalid)}>
      <Checkbox defaultChecked={on} {...state} children="Own" />
      <Fieldset label="Inner">
        <Checkbox defaultChecked={on} {...state} children="Nested" />
      </Fieldset>
    </Fieldset>
  ),

  'a Fieldset with a checkbox as its heading': ({ on, disabled }) => (
    <Fieldset disabled={disabled} label={<Checkbox defaultChecked={on}>Heading</Checkbox>}>
      <Checkbox>Name</Checkbox>
    </Fieldset>
  ),
}
