import { userEvent } from 'vitest/browser'

export const nameOf = (element) => element.name || element.textContent

/** Presses each key, such as `End` or `Shift+Tab`, and returns where focus went. */
export async function walk(keys) {
  const visited = []
  for (const key of keys.split(' ')) {
    const [, shift, name] = key.match(/^(Shift\+)?(.+)/)
    await userEvent.keyboard(shift ? `{Shift>}{${name}}{/Shift}` : `{${name}}`)
    visited.push(nameOf(document.activeElement))
  }
  return visited.join(' ')
}
