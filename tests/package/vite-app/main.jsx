import { createRoot } from 'react-dom/client'
import { Toggle, ToggleGroup, useToggle } from 'toggle-kit'
import { useCounter, useMap, useSet } from 'toggle-kit/hooks'
import 'toggle-kit/styles.css'
import { toggle, useToggles } from 'toggle-kit/verbs'

function Parts() {
  const own = useToggle()
  return (
    <>
      <Toggle.Provider value={own}>
        <Toggle.Switch />
        <Toggle.On>part on</Toggle.On>
      </Toggle.Provider>
      <button {...own.getButtonProps()}>getter</button>
      <ToggleGroup>
        <ToggleGroup.Button value="a">item</ToggleGroup.Button>
      </ToggleGroup>
    </>
  )
}

function Hooks() {
  const [count, { increment }] = useCounter()
  const map = useMap()
  const set = useSet()
  function change() {
    increment()
    map.set('key', count)
    set.add(count)
  }
  return <button onClick={change}>hooks {[count, map.get('key'), set.size].join()}</button>
}

function Verbs({ name }) {
  const { door } = useToggles('house', { door: false })
  const { first, second } = useToggles(false, true)
  return (
    <button onClick={() => [door, first].forEach(toggle)}>
      {name} {[door.isOpen, first.isOn, second.isOn].join()}
    </button>
  )
}

createRoot(document.querySelector('main')).render(
  <>
    <Parts />
    <Hooks />
    <Verbs name="near" />
    <Verbs name="far" />
  </>,
)
