export type Queue = (() => void)[]

const MOST_NESTED = 1000

/** Runs every task, also after one has thrown, and then throws what they threw. */
export function runAll(tasks: Iterable<(() => void) | undefined>): void {
  const errors: unknown[] = []
  for (const task of tasks) {
    try {
      task?.()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length > 1) throw new AggregateError(errors, errors.join())
  if (errors.length > 0) throw errors[0]
}

/** Counts only the tasks that add others, so that one callback may still change a long list. */
function* drain(queue: Queue) {
  let nested = 0
  for (const task of queue) {
    const before = queue.length
    yield task
    if (queue.length > before && ++nested > MOST_NESTED) {
      throw new Error(
        `toggle-kit: over ${MOST_NESTED} nested changes. A callback must not toggle every time.`,
      )
    }
  }
}

/** Runs a task at once, or, when called from inside another task of the queue, straight after. */
export function runInOrder(queue: Queue, task: () => void): void {
  if (queue.push(task) > 1) return
  try {
    runAll(drain(queue))
  } finally {
    queue.length = 0
  }
}
