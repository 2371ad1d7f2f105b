// With Jest's defaults: CommonJS, no transform of node_modules, and no DOM, as in React Native.
const { act, createElement: h } = require('react')
const { create } = require('react-test-renderer')
const {
  Field,
  Fieldset,
  Switch,
  Toggle,
  ToggleGroup,
  Toolbar,
  usePersistedToggle,
} = require('toggle-kit')
const { useBoolean } = require('toggle-kit/hooks')
const mini = require('toggle-kit/mini')
const verbs = require('toggle-kit/verbs')

globalThis.IS_REACT_ACT_ENVIRONMENT = true

function render(element) {
  const error = jest.spyOn(console, 'error').mockImplementation()
  let view
  act(() => void (view = create(element)))
  expect(error.mock.calls.filter(([text]) => !/is deprecated/.test(text))).toEqual([])
  error.mockRestore()
  return view.root
}

test('the side entries load', () => {
  expect(typeof useBoolean).toBe('function')
  expect(mini.Toggle.Button).toBe(Toggle.Button)
  expect(verbs.default).toBe(verbs.useToggles)
})

test('the parts render and change where refs are null', () => {
  const root = render([
    h(Fieldset, { key: 1, onBlur() {} }, h(Field, { label: 'Name' }, h(Switch, { onBlur() {} }))),
    h(Toggle, { key: 2 }, h(Toggle.Switch), h(Toggle.Trigger), h(Toggle.Panel, { id: 'panel' })),
    h(
      ToggleGroup,
      { key: 3, multiple: true },
      h(ToggleGroup.All),
      h(ToggleGroup.Button, { value: 'a' }, 'A'),
    ),
    h(ToggleGroup, { key: 4, name: 'n' }, h(ToggleGroup.Radio, { value: 'a' })),
    h(Toolbar, { key: 5 }),
  ])
  const buttons = root.findAllByType('button')
  const panel = root.find(({ type, props }) => type === 'div' && props.id === 'panel')
  expect(root.findAllByType('input')).toHaveLength(4)
  expect(panel.props.hidden).toBe(true)
  act(() => buttons.forEach(({ props }) => props.onClick({})))
  expect([panel.props.hidden, buttons[1].props['aria-pressed']]).toEqual([false, true])
})

test.each([undefined, {}])("an app's own storage works where window is %j", (window) => {
  globalThis.window = window
  const map = new Map()
  const storage = {
    getItem: (key) => map.get(key),
    setItem: (key, text) => map.set(key, text),
    removeItem: (key) => map.delete(key),
  }
  const App = () => h('view', usePersistedToggle(`key ${window}`, { storage }))
  const view = render(h(App)).findByType('view')
  act(() => view.props.toggle())
  expect([view.props.on, ...map.values()]).toEqual([true, 'true'])
})
