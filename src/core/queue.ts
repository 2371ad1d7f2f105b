// A callback may change the toggle that is calling it. Running that change at once would report
// the changes out of order, so it waits in a queue until the current one has finished.

export type TaskQueue = (() => void)[]

const MAX_NESTED_CHANGES = 1000

/** Runs every task, even if one throws. Any errors are thrown at the end. */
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

/**
 * Yields the tasks, including those added on the way, and throws on an endless loop. It counts
 * only tasks that add more tasks, so one callback may still change thousands of items.
 */
function* drain(queue: TaskQueue) {
  let nestedChanges = 0
  for (const task of queue) {
    const lengthBefore = queue.length
    yield task
    if (queue.length > lengthBefore && ++nestedChanges > MAX_NESTED_CHANGES) {
      throw new Error(
        `toggle-kit: over ${MAX_NESTED_CHANGES} nested changes. A callback must not toggle every time.`,
      )
    }
  }
}

/** Runs a task at once. If a task of the queue is already running, this one runs after it. */
export function runInOrder(queue: TaskQueue, task: () => void): void {
  const isRunning = queue.push(task) > 1
  if (isRunning) return
  try {
    runAll(drain(queue))
  } finally {
    queue.length = 0
  }
}
