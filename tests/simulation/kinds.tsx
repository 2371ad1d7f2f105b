// The kinds of field in a simulated form. Every value is an array of items, so a lone switch is a
// field with the one item "a". `Root` holds the value, `Item` draws one control, and the other
// properties tell the model what to expect.
import { Checkbox, Switch, Toggle, ToggleGroup } from 'toggle-kit'
import { renderList, renderRow } from '../support/group-elements.jsx'

const toValues = (on) => (on ? ['a'] : [])
const NoRoot = ({ children }) => children

const standalone = (Part, offValue) => ({
  items: ['a'],
  isStandalone: true,
  offValue,
  Root: NoRoot,
  Item: ({ field: { name, value, defaultValue, onChange, disabled, readOnly }, control }) => (
    <Part
      {...control}
      {...{ name, offValue }}
      {...(value ? { checked: value.length > 0 } : { defaultChecked: defaultValue.length > 0 })}
      disabled={disabled || control.disabled}
      readOnly={readOnly || control.readOnly}
      onToggle={onChange && ((on) => onChange(toValues(on)))}
    />
  ),
})

const toggleKind = (Item, traits) => ({
  ...traits,
  items: ['a'],
  Item,
  Root: ({ value, defaultValue, onChange, disabled, readOnly, children, keepApi }) => (
    <Toggle
      {...{ disabled, readOnly }}
      on={value && value.length > 0}
      defaultOn={defaultValue.length > 0}
      onToggle={onChange && ((on) => onChange(toValues(on)))}
      render={(api) => (keepApi('a', api), children)}
    />
  ),
})

/** `mode` is "multiple", "single", or undefined for an array of at most one value. */
const groupKind = (mode, Item, traits) => ({
  ...traits,
  items: ['a', 'b', 'c'],
  isGroup: true,
  isMultiple: mode === 'multiple',
  hasAll: mode === 'multiple',
  Item,
  Root({ name, value, defaultValue, onChange, children, ...field }) {
    const { disabled, readOnly, required, keepOne } = field
    const toProp = (values) => (mode === 'single' ? values && (values[0] ?? null) : values)
    return (
      <ToggleGroup
        {...{ disabled, readOnly, required, keepOne }}
        name={traits?.hasNamedItems ? undefined : name}
        render={traits?.render}
        shiftSelect={traits?.shiftSelect}
        single={mode === 'single'}
        multiple={mode === 'multiple'}
        value={toProp(value)}
        defaultValue={toProp(defaultValue)}
        onValueChange={onChange && ((next) => onChange([next ?? []].flat()))}
      >
        {mode === 'multiple' && <ToggleGroup.All data-all />}
        {children}
      </ToggleGroup>
    )
  },
})

const GroupButton = ({ field, control: { value, disabled, ...control } }) => (
  <ToggleGroup.Button
    {...{ value, disabled }}
    data-item={control['data-item']}
    render={(props, api) => (field.keepApi(value, api), (<button {...props}>{value}</button>))}
  />
)
const GroupCheckbox = ({ control }) => <ToggleGroup.Checkbox {...control} />
const GroupRadio = ({ control }) => <ToggleGroup.Radio {...control} />

const groupSwitch = (isNamed) =>
  function GroupSwitch({ field, control }) {
    return (
      <ToggleGroup.Item value={control.value}>
        {(api) => {
          field.keepApi(control.value, api)
          return <Toggle.Switch {...control} name={isNamed ? field.name : undefined} />
        }}
      </ToggleGroup.Item>
    )
  }

const BUTTONS = { isButton: true }
const ROW = { render: renderRow }
const LIST = { render: renderList, shiftSelect: true }
const RADIOS = { isRadio: true, submitsOnlyMounted: true }

export const KINDS = {
  Switch: standalone(Switch),
  Checkbox: standalone(Checkbox, 'off'),
  'Toggle.Switch': toggleKind(({ field, control }) => (
    <Toggle.Switch name={field.name} {...control} />
  )),
  'Toggle.Checkbox': toggleKind(
    ({ field, control }) => <Toggle.Checkbox name={field.name} offValue="off" {...control} />,
    { offValue: 'off' },
  ),
  'Toggle.Button': toggleKind(
    ({ field, control: { disabled, ...control } }) => (
      <>
        <Toggle.Button data-item={control['data-item']} disabled={disabled} children="a" />
        <Toggle.Switch name={field.name} value="a" disabled={disabled} />
      </>
    ),
    BUTTONS,
  ),
  'ToggleGroup.Button': groupKind('multiple', GroupButton, BUTTONS),
  'ToggleGroup.Checkbox': groupKind('multiple', GroupCheckbox),
  'ToggleGroup.Radio': groupKind(undefined, GroupRadio, RADIOS),
  "a group's switch": groupKind('multiple', groupSwitch(false)),
  'ToggleGroup.All': groupKind('multiple', groupSwitch(true), {
    hasNamedItems: true,
    submitsOnlyMounted: true,
  }),
  "a single group's radio": groupKind('single', GroupRadio, RADIOS),
  "a single group's button": groupKind('single', GroupButton, BUTTONS),
  "a single group's checkbox": groupKind('single', GroupCheckbox),
  "a table row's radio": groupKind('single', GroupRadio, { ...RADIOS, ...ROW }),
  "a list's checkbox, with shiftSelect": groupKind('multiple', GroupCheckbox, LIST),
  "a table row's button": groupKind('multiple', GroupButton, { ...BUTTONS, ...ROW }),
}

const native = (type, items) => ({
  items,
  isNative: true,
  isStandalone: true,
  isRadio: type === 'radio',
  isMultiple: type === 'checkbox',
  Root: NoRoot,
  Item({ field: { id, name, defaultValue, onChange, disabled }, control }) {
    const getValues = () =>
      [...document.querySelectorAll(`#field-${id} :checked`)].map((input) => input.value)
    return (
      <input
        {...{ ...control, type, name }}
        defaultChecked={defaultValue.includes(control.value)}
        disabled={disabled || control.disabled}
        autoComplete={onChange && 'off'}
        // React's `onChange` misses the first click after a reset.
        onInput={() => onChange?.(getValues())}
      />
    )
  },
})

/** Plain inputs, on which the model itself is checked. */
export const NATIVE_KINDS = {
  'a native checkbox': native('checkbox', ['a']),
  'native checkboxes': native('checkbox', ['a', 'b', 'c']),
  'native radios': native('radio', ['a', 'b', 'c']),
}

export const kindOf = ({ kind }) => KINDS[kind] ?? NATIVE_KINDS[kind]
