/** What an optimistic toggle shows. */
export interface SaverState {
  on: boolean
  pending: boolean
  error: unknown
}

export interface SaverHandlers {
  /** Saves the value. A rejection counts as failure. */
  save: (on: boolean) => PromiseLike<unknown>
  /** Called for each failed save, with its error and the value that it tried to save. */
  onError?: ((error: unknown, on: boolean) => void) | undefined
}

/** Sends intents to a server one at a time. It lives outside React, so it outlasts an unmount. */
export function createSaver(
  initial: boolean,
  handlers: SaverHandlers,
  render: (state: SaverState) => void,
) {
  let state: SaverState = { on: initial, pending: false, error: undefined }
  let confirmed = initial
  let serverValue = initial

  function update(changes: Partial<SaverState>) {
    state = { ...state, ...changes }
    render(state)
  }

  async function send(on: boolean) {
    let failure: { error: unknown } | undefined
    try {
      // Through a promise, so that a save which throws fails later too, as one that rejects does.
      await new Promise((resolve) => resolve(handlers.save(on)))
      confirmed = on
    } catch (error) {
      failure = { error }
    }
    if (state.on !== on) void send(state.on)
    else update({ on: confirmed, pending: false, error: failure?.error })
    if (failure) handlers.onError?.(failure.error, on)
  }

  return {
    get: () => state.on,

    set(on: boolean) {
      if (on === state.on) return
      const idle = !state.pending
      update({ on, pending: true, error: undefined })
      if (idle) void send(on)
    },

    setHandlers(newest: SaverHandlers) {
      handlers = newest
    },

    /** Takes the server's value. One that has not moved is old news, and is passed over. */
    receive(on: boolean) {
      if (on === serverValue) return
      confirmed = serverValue = on
      if (!state.pending && on !== state.on) update({ on })
    },
  }
}
