import { act, render } from '@testing-library/react'
import { Component, StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { onTestFinished } from 'vitest'
import { takeLogs } from './console.js'

class Boundary extends Component {
  state = { error: undefined }
  static getDerivedStateFromError = (error) => ({ error })
  render = () => this.state.error?.message ?? this.props.children
}

/** Returns the message of the error that rendering throws. */
export function renderError(ui) {
  // React 18 also reports the error to the window.
  const ignore = (event) => event.preventDefault()
  window.addEventListener('error', ignore)
  const { container } = render(<Boundary>{ui}</Boundary>)
  window.removeEventListener('error', ignore)
  takeLogs()
  return container.textContent
}

export function hookError(useHook) {
  const Probe = () => (useHook(), 'no error')
  return renderError(<Probe />)
}

/** Returns an element that holds the server's HTML. */
export function serverRender(ui) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(<StrictMode>{ui}</StrictMode>)
  // React 18 warns of layout effects, which the kit leaves out only where there is no document.
  const others = takeLogs().filter((log) => !/useLayoutEffect does nothing on the server/.test(log))
  for (const log of others) console.error(log)
  onTestFinished(() => container.remove())
  return container
}

export async function hydrate(container, ui, options) {
  const root = await act(async () => hydrateRoot(container, <StrictMode>{ui}</StrictMode>, options))
  onTestFinished(() => act(() => root.unmount()))
}

/** A component that suspends until `resolve` is called. */
export function createSuspender() {
  const { promise, resolve } = deferred()
  let done = false
  function Slow({ children }) {
    if (!done) throw promise
    return children
  }
  return {
    Slow,
    resolve: () =>
      act(async () => {
        done = true
        resolve()
      }),
  }
}

export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  return result
}

/** The first argument of each call to a mock. */
export const values = (mock) => mock.mock.calls.map(([value]) => value)
