// Saves an optimistic toggle's changes, and reconciles them with the server's value (the `on`
// prop). When the app refetches after each save, that prop goes through the saved values a little
// late. Showing them would make the toggle flicker, so the prop is ignored until it has caught up
// or two seconds have passed.
import { createExternalState } from '../core/external-state.js'

export interface SaverHandlers {
  /** Saves the value. It must reject when the server refuses, and it must settle. */
  save: (on: boolean) => PromiseLike<unknown>
  /** Called for each failed save, with its error and the value that it tried to save. */
  onError?: ((error: unknown, on: boolean) => void) | undefined
}

export type Saver = ReturnType<typeof createSaver>

const MAX_SERVER_LAG_MS = 2000

/** Sends one record's changes to a server, one at a time. It goes on after an unmount. */
export function createSaver(initialOn: boolean, handlers: SaverHandlers) {
  const state = createExternalState({ on: initialOn, pending: false, error: undefined as unknown })
  let saveOfLastChange = handlers.save
  /** The value that a failed save returns to. */
  let confirmedValue = initialOn
  let serverValue = initialOn
  /** Whether the server's value has moved since this run of saves began. */
  let hasServerValueChanged = false
  /**
   * How many saves the server's value has yet to show. With only a timer, there would be no way to
   * tell that it has caught up, and a real change would wait two seconds after every save.
   */
  let savesAheadOfServer = 0
  let timer: ReturnType<typeof setTimeout>

  function stopWaitingForServer() {
    savesAheadOfServer = 0
    // If the server's value never changed, the app is not refetching it. Keep the saved value.
    if (!hasServerValueChanged) return
    confirmedValue = serverValue
    const { on, pending } = state.get()
    if (!pending && on !== confirmedValue) state.update({ on: confirmedValue })
  }

  function restartTimer() {
    clearTimeout(timer)
    if (savesAheadOfServer > 0) timer = setTimeout(stopWaitingForServer, MAX_SERVER_LAG_MS)
  }

  async function send(on: boolean) {
    let failure: { error: unknown } | undefined
    try {
      // The promise turns a `save` that throws into one that rejects, so both fail asynchronously.
      await new Promise((resolve) => resolve(saveOfLastChange(on)))
      if (on !== confirmedValue) savesAheadOfServer++
      confirmedValue = on
      restartTimer()
    } catch (error) {
      failure = { error }
    }
    const hasChangedAgain = state.get().on !== on
    if (hasChangedAgain) void send(!on)
    else state.update({ on: confirmedValue, pending: false, error: failure?.error })
    if (failure) handlers.onError?.(failure.error, on)
  }

  return {
    state,
    getLatest: () => state.get().on,

    set(on: boolean) {
      const before = state.get()
      if (on === before.on) return
      if (!before.pending && savesAheadOfServer === 0) hasServerValueChanged = false
      saveOfLastChange = handlers.save
      state.update({ on, pending: true, error: undefined })
      if (!before.pending) void send(on)
    },

    setHandlers(latestHandlers: SaverHandlers) {
      handlers = latestHandlers
    },

    setServerValue(on: boolean) {
      if (on === serverValue) return
      serverValue = on
      hasServerValueChanged = true
      if (--savesAheadOfServer <= 0) stopWaitingForServer()
      restartTimer()
    },
  }
}
