// Runs in the browser: steps whose cost must grow no faster than their size.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { ToggleGroup } from 'toggle-kit'
import { useSet } from 'toggle-kit/hooks'
import { createHost, timed, times } from './timer.js'

const REPEATS = 20

function Adder({ names }) {
  const set = useSet()
  const fill = () => (set.size > 0 ? set.clear() : names.forEach((name) => set.add(name)))
  return <button onClick={fill}>{set.size}</button>
}

function pressOtherEnd() {
  const ends = [...document.querySelectorAll('[type=checkbox]')]
  const checkbox = ends.find((end) => end !== document.activeElement)
  checkbox.focus()
  checkbox.dispatchEvent(new MouseEvent('click', { bubbles: true, shiftKey: true }))
}

const STEPS = {
  'arrow key': {
    draw: (names) => (
      <ToggleGroup>
        {names.map((name) => (
          <ToggleGroup.Button key={name} value={name} children={name} />
        ))}
      </ToggleGroup>
    ),
    act: () =>
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }),
      ),
    worked: () => document.activeElement.value === `item ${REPEATS}`,
  },
  'select all': {
    draw: (names) => (
      <form>
        <ToggleGroup multiple name="ids" children={<ToggleGroup.All values={names} />} />
      </form>
    ),
    act: () => document.activeElement.click(),
    worked: (count) => (
      document.activeElement.click(),
      new FormData(document.forms[0]).getAll('ids').length === count
    ),
  },
  // Only the two ends are rendered, as in a virtual list. Presses on them take turns.
  range: {
    draw: (names) => (
      <form>
        <ToggleGroup multiple name="ids" shiftSelect={names}>
          <ToggleGroup.Checkbox value={names[0]} />
          <ToggleGroup.Checkbox value={names.at(-1)} />
        </ToggleGroup>
      </form>
    ),
    act: pressOtherEnd,
    // Each even press turns the whole range on.
    worked: (count) => new FormData(document.forms[0]).getAll('ids').length === count,
  },
  'set.add': {
    draw: (names) => <Adder names={names} />,
    act: () => document.activeElement.click(),
    worked: (count) => (
      flushSync(() => document.activeElement.click()),
      document.activeElement.textContent === String(count)
    ),
  },
}

export function start(name) {
  const { draw, act, worked } = STEPS[name]
  const host = createHost(false)
  let root
  let count

  window.bench = {
    mount(size) {
      count = size
      root = createRoot(host)
      return timed(() => root.render(draw(times(count, (at) => `item ${at}`))))
    },
    async act() {
      host.querySelector('button, input').focus()
      // Lets the mount's layout and paint pass.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
      const begin = performance.now()
      times(REPEATS, () => flushSync(act))
      const ms = performance.now() - begin
      if (!worked(count)) throw new Error(`"${name}" did not do its work.`)
      return ms / REPEATS
    },
    unmount: () => root.unmount(),
  }
}
