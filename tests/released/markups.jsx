// Markup that apps have written against a release. Each is drawn once in every state.
import { Checkbox, Switch, Toggle, ToggleGroup, Toolbar } from 'toggle-kit'
import { FIELD_MARKUPS } from './field-markups.jsx'
import { ICON, LONG_TEXT } from './content.jsx'

const LABELS = {
  "the kit's label": (Part, props) => <Part {...props}>{LONG_TEXT}</Part>,
  'a plain label': (Part, props) => (
    <label>
      <Part {...props} /> {LONG_TEXT}
    </label>
  ),
  'a rich label': (Part, props) => (
    <label>
      <Part {...props} /> <b>Title</b> <a href="#more">More</a>
      <small style={{ display: 'block' }}>{LONG_TEXT}</small>
    </label>
  ),
  'a label with its text first': (Part, props) => (
    <label>
      Wi-Fi <Part {...props} /> <small>Nearby</small>
    </label>
  ),
  'a label with a class': (Part, props) => (
    <label className="own">
      <Part {...props} /> <span>Text</span>
    </label>
  ),
}

function Group({ on, invalid, ...props }) {
  return <ToggleGroup defaultValue={on ? ['a'] : []} aria-invalid={invalid} {...props} />
}

function ItemSwitch({ value, ...props }) {
  return (
    <ToggleGroup.Item value={value}>
      <Toggle.Switch {...props} />
    </ToggleGroup.Item>
  )
}

const pair = (Part, label, props) =>
  function Pair(state) {
    return (
      <Group {...state} {...props}>
        {label(Part, { value: 'a' })}
        {label(Part, { value: 'b' })}
      </Group>
    )
  }

const standalone = (label) =>
  function Standalone({ on, invalid, ...state }) {
    const props = { ...state, defaultChecked: on, 'aria-invalid': invalid }
    return (
      <>
        {label(Checkbox, props)}
        {label(Switch, props)}
      </>
    )
  }

const labelled = Object.entries(LABELS).flatMap(([name, label]) => [
  [`lone controls in ${name}`, standalone(label)],
  [`checkboxes in ${name}`, pair(ToggleGroup.Checkbox, label, { multiple: true })],
  [`switches in ${name}`, pair(ItemSwitch, label, { multiple: true })],
  [`radios in ${name}`, pair(ToggleGroup.Radio, label)],
  [`a list in ${name}`, pair(ToggleGroup.Radio, label, { className: 'tk-list' })],
  [`cards in ${name}`, pair(ToggleGroup.Radio, label, { className: 'tk-cards' })],
])

const shortLabel = (Part, props) => <Part {...props}>Text</Part>

const wrappedLabel = (Part, props) => (
  <div>
    <Part {...props}>{props.value === 'a' ? 'Two short lines' : 'One'}</Part>
  </div>
)

const iconLabel = (Part, props) => <Part {...props}>{ICON} Text</Part>

/** Only the first card's wrapper has the extra content. */
const labelInWrapperWith = (wrapperProps, text) =>
  function wrapLabel(Part, props) {
    const isFirst = props.value === 'a'
    return (
      <div {...(isFirst && wrapperProps)}>
        {isFirst && text}
        <Part {...props}>Text</Part>
      </div>
    )
  }

const withCss = (css, Markup) =>
  function WithCss(state) {
    return (
      <>
        <style>{css}</style>
        <Markup {...state} />
      </>
    )
  }

function makeIndeterminate(input) {
  if (input) input.indeterminate = true
}

const SEGMENTS = { className: 'tk-segments' }
const CARDS = { className: 'tk-cards' }
const cardsWith = (...wrapper) => pair(ToggleGroup.Radio, labelInWrapperWith(...wrapper), CARDS)

const toolbar = (props) =>
  function Format(state) {
    return (
      <Toolbar {...props}>
        <button className="tk-button">Undo the last change to this document</button>
        <hr />
        <Group multiple {...state}>
          {['a', 'b', 'c', 'd'].map((value) => (
            <ToggleGroup.Button key={value} value={value} children="Style" />
          ))}
        </Group>
        <Switch>Track</Switch>
      </Toolbar>
    )
  }

export const MARKUPS = {
  ...Object.fromEntries(labelled),
  ...FIELD_MARKUPS,
  'a row of labels': pair(ToggleGroup.Radio, shortLabel, { orientation: 'horizontal' }),
  'cards in wrappers': pair(ToggleGroup.Radio, wrappedLabel, {
    className: 'tk-cards',
    style: { gridTemplateColumns: '1fr 1fr' },
  }),
  'a card with bare text in its wrapper': cardsWith({}, 'Popular'),
  'a card with a badge on its wrapper': withCss(
    '.popular::before { content: "Popular"; display: block }',
    cardsWith({ className: 'popular' }),
  ),
  'a card with a badge beside it': cardsWith({}, <mark>Popular</mark>),
  'a card in a hidden wrapper': cardsWith({ hidden: true }),
  'a card in a wrapper that a class hides': withCss(
    '.gone { display: none }',
    cardsWith({ className: 'gone' }),
  ),
  'cards in wrappers that are flex rows': withCss(
    '.tk-cards > div { display: flex; align-items: center } .tk-cards label { flex: 1 }',
    cardsWith(),
  ),
  'cards with a margin in wrappers': withCss('main label { margin-bottom: 1rem }', cardsWith()),
  'cards with hidden inputs': pair(
    ToggleGroup.Radio,
    (Part, props) => shortLabel(Part, { ...props, style: { position: 'absolute', opacity: 0 } }),
    { className: 'tk-cards' },
  ),
  'segments of radios': pair(ToggleGroup.Radio, shortLabel, SEGMENTS),
  'segments with icons': pair(ToggleGroup.Radio, iconLabel, SEGMENTS),
  'segments with a hidden image': pair(
    ToggleGroup.Radio,
    (Part, props) => (
      <Part {...props}>
        <img hidden alt="Busy" /> Text
      </Part>
    ),
    SEGMENTS,
  ),
  'segments of buttons': pair(ToggleGroup.Button, shortLabel, SEGMENTS),
  'a row of buttons': pair(ToggleGroup.Button, shortLabel),

  'a toolbar': toolbar(),
  'a vertical toolbar': toolbar({ orientation: 'vertical' }),

  'segments with All': (state) => (
    <Group multiple {...state} {...SEGMENTS}>
      <ToggleGroup.All>All</ToggleGroup.All>
      <ToggleGroup.Checkbox value="a">A</ToggleGroup.Checkbox>
      <ToggleGroup.Checkbox value="b">B</ToggleGroup.Checkbox>
    </Group>
  ),

  // The second is made indeterminate as a table library does it, with no prop.
  'mixed checkboxes': ({ on, invalid, ...state }) => (
    <>
      <Checkbox indeterminate defaultChecked={on} aria-invalid={invalid} {...state} />{' '}
      <Checkbox ref={makeIndeterminate} defaultChecked={on} aria-invalid={invalid} {...state} />
    </>
  ),

  'lone buttons': ({ on, disabled, readOnly }) => (
    <Toggle defaultOn={on} {...{ disabled, readOnly }}>
      <Toggle.Button>Mute</Toggle.Button> <Toggle.Button /> <Toggle.Trigger>More</Toggle.Trigger>
      <Toggle.Panel>{LONG_TEXT}</Toggle.Panel>
    </Toggle>
  ),

  'a table of checkboxes': (state) => (
    <Group multiple {...state}>
      <table>
        <tbody>
          {[
            <ToggleGroup.All key="All" />,
            <ToggleGroup.Checkbox key="First" value="a" />,
            <ToggleGroup.Checkbox key="Second" value="b" />,
          ].map((control) => (
            <tr key={control.key}>
              <td>{control}</td>
              <td>{control.key}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Group>
  ),

  'an accordion': (state) => (
    <Group {...state}>
      {['a', 'b'].map((value) => (
        <ToggleGroup.Item key={value} value={value}>
          <h3>
            <Toggle.Trigger>Question</Toggle.Trigger>
          </h3>
          <Toggle.Panel>{LONG_TEXT}</Toggle.Panel>
        </ToggleGroup.Item>
      ))}
    </Group>
  ),
}
