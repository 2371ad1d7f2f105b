// Playwright drives only its own builds of Firefox and WebKit. This drives the system's.
import { startFirefox } from './firefox.js'
import { createHome } from './processes.js'
import { startWebKit } from './webkit.js'

export const ENGINES = { firefox: startFirefox, webkit: startWebKit }

// WebDriver's code points for the keys that type nothing.
const KEYS = {
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Escape: 0xe00c,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
}

const strokes = (type, keys) =>
  keys.map((key) => ({ type, value: KEYS[key] ? String.fromCharCode(KEYS[key]) : key }))

/** Starts a browser with one tab, whose clicks and keys are real. */
export async function startSession(name) {
  const home = createHome()
  const send = await ENGINES[name](home)
  await send('window/rect', { width: 1280, height: 1050 })
  const perform = (source) => send('actions', { actions: [{ id: source.type, ...source }] })

  return {
    goto: (url) => send('url', { url }),
    goBack: () => send('back', {}),
    close: home.end,

    /** Calls a function in the page. Its argument and its result travel as JSON. */
    async evaluate(fn, argument = null) {
      const script = `return JSON.stringify([(${fn})(${JSON.stringify(argument)})])`
      const text = await send('execute/sync', { script, args: [] })
      return JSON.parse(text)[0]
    },

    /** Holds the `modifiers` down during the click. */
    async click(x, y, modifiers = []) {
      if (modifiers.length > 0)
        await perform({ type: 'key', actions: strokes('keyDown', modifiers) })
      await perform({
        type: 'pointer',
        parameters: { pointerType: 'mouse' },
        actions: [
          { type: 'pointerMove', duration: 0, x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      })
      if (modifiers.length > 0) await perform({ type: 'key', actions: strokes('keyUp', modifiers) })
    },

    /** Holds the keys down together, then lets go. */
    press(...keys) {
      const actions = [...strokes('keyDown', keys), ...strokes('keyUp', keys.toReversed())]
      return perform({ type: 'key', actions })
    },
  }
}
