export type Queue = (() => void)[]

/** Runs a task at once, or, when called from inside another task of the queue, straight after. */
export function runInOrder(queue: Queue, task: () => void): void {
  if (queue.push(task) > 1) return
  try {
    for (const next of queue) next()
  } finally {
    queue.length = 0
  }
}
