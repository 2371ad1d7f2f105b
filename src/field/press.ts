// Follows each mouse press or tap from its `mousedown` to its end. A press moves focus as the button
// goes down, and an error that `onBlur` shows would then move the page under the pointer, so that the
// click would miss. So each Field and Fieldset that loses focus keeps its size until the press ends.
import { useCallback, type Ref } from 'react'
import { createRootListener } from '../dom/root-listener.js'
import { setRef } from '../dom/set-ref.js'
import { holdSize } from './hold-size.js'

interface Press {
  target: Element
  /** The target and its ancestors, also across shadow roots. */
  path: EventTarget[]
  /** Each is called once, when the press ends. A click comes after that. */
  endListeners: (() => void)[]
}

let press: Press | undefined

export const getMousePress = () => press

function endPress() {
  press?.endListeners.forEach((listener) => listener())
  press = undefined
}

const listenForPresses = /* @__PURE__ */ createRootListener({
  mousedown(event) {
    endPress()
    const path = event.composedPath()
    const target = path[0] as Element
    // A <select> opens at once, and its menu takes the rest of the press.
    if (!target.matches?.('select:not([multiple], [size])'))
      press = { target, path, endListeners: [] }
  },

  // This is the first event of a blur, so the app has not changed anything yet.
  blur(event) {
    for (const node of event.composedPath() as HTMLElement[]) {
      // jsdom has no layout to hold, and no `animate`.
      if (press && node.matches?.('.tk-field, .tk-fieldset') && 'animate' in node)
        press.endListeners.push(holdSize(node, press.target, press.path.includes(node)))
    }
  },

  mouseup: endPress,
  // No `mouseup` follows a drag or a context menu, and none is fired over a disabled control.
  dragend: endPress,
  contextmenu: endPress,
  pointerup: () => press && setTimeout(endPress),
  // An alert() takes the release, so the page learns of it only from what the user does next.
  mousemove: (event) => (event as MouseEvent).buttons || endPress(),
  keydown: (event) => (event as KeyboardEvent).repeat || endPress(),
})

/** Returns a ref for a `Field` or a `Fieldset`, which starts to listen for presses in its page. */
export function usePressListenerRef<T extends Element>(forwardedRef: Ref<T>): Ref<T> {
  return useCallback(
    (element: T | null) => {
      if (element) listenForPresses(element)
      return setRef(forwardedRef, element)
    },
    [forwardedRef],
  )
}
