import { flushSync } from 'react-dom'

export const times = (count, draw) => Array.from({ length: count }, (_, index) => draw(index))

export const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })

/** Times a step. Work that a library leaves to effects and further renders counts too. */
export async function timed(step, afterTasks) {
  const begin = performance.now()
  flushSync(step)
  for (let task = 0; task < 3; task++) await nextTask()
  afterTasks?.()
  return performance.now() - begin
}

/** Hidden by default, which leaves layout out. */
export function createHost(hidden = true) {
  return Object.assign(document.body.appendChild(document.createElement('div')), { hidden })
}
