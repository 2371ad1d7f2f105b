// React DOM looks for the Fast Refresh runtime as it loads, so this must be imported before it.
import runtime from 'react-refresh/runtime'

runtime.injectIntoGlobalHook(globalThis)

/** Does what a dev server does when the file of a component is saved. */
export function fastRefresh(Before, After) {
  const id = crypto.randomUUID()
  runtime.register(Before, id)
  return () => {
    runtime.register(After, id)
    runtime.performReactRefresh()
  }
}
