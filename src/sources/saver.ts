import { createSnapshot } from '../core/external-state.js'

export interface SaverHandlers {
  /** Saves the value. It must reject when the server refuses, and it must end. */
  save: (on: boolean) => PromiseLike<unknown>
  /** Called for each failed save, with its error and the value that it tried to save. */
  onError?: ((error: unknown, on: boolean) => void) | undefined
}

export type Saver = ReturnType<typeof createSaver>

/** How long the server's value may take to repeat a save, in ms. */
const LONGEST_LAG = 2000

/** Sends one record's changes to a server, one at a time. It outlasts an unmount. */
export function createSaver(initial: boolean, handlers: SaverHandlers) {
  const state = createSnapshot({ on: initial, pending: false, error: undefined as unknown })
  let saveOfLastChange = handlers.save
  let confirmed = initial
  let serverValue = initial
  /** The saved changes that the server's value has yet to repeat. They are no news. */
  let echoes = 0
  let timer: ReturnType<typeof setTimeout>

  function trustServer() {
    echoes = 0
    confirmed = serverValue
    const { on, pending } = state.get()
    if (!pending && on !== confirmed) state.update({ on: confirmed })
  }

  /** A server may skip an echo, so the wait for one has an end. */
  function awaitEchoes(onTimeout: () => void) {
    clearTimeout(timer)
    if (echoes > 0) timer = setTimeout(onTimeout, LONGEST_LAG)
  }

  async function send(on: boolean) {
    let failure: { error: unknown } | undefined
    try {
      // Through a promise, so that a save which throws fails later too, as one that rejects does.
      await new Promise((resolve) => resolve(saveOfLastChange(on)))
      if (on !== confirmed) echoes++
      confirmed = on
      awaitEchoes(() => (echoes = 0))
    } catch (error) {
      failure = { error }
    }
    if (state.get().on !== on) void send(!on)
    else state.update({ on: confirmed, pending: false, error: failure?.error })
    if (failure) handlers.onError?.(failure.error, on)
  }

  return {
    state,
    get: () => state.get().on,

    set(on: boolean) {
      const before = state.get()
      if (on === before.on) return
      saveOfLastChange = handlers.save
      state.update({ on, pending: true, error: undefined })
      if (!before.pending) void send(on)
    },

    setHandlers(newest: SaverHandlers) {
      handlers = newest
    },

    /** Takes the server's value. One that has not moved is old news, and is passed over. */
    receive(on: boolean) {
      if (on === serverValue) return
      serverValue = on
      if (--echoes <= 0) trustServer()
      awaitEchoes(trustServer)
    },
  }
}
