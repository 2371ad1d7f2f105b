import type { StoryContext } from '@storybook/react-vite'
import { expect } from 'storybook/test'

/** Runs a play function under Vitest alone, so that a visitor finds the story as its code says. */
export function testOnly<Args>(play: (context: StoryContext<Args>) => Promise<void>) {
  return async (context: StoryContext<Args>) => {
    if (import.meta.env.MODE === 'test') await play(context)
  }
}

/** Clicks the switch twice, and checks `isOn` each time. */
export async function expectFlips({ canvas, userEvent }: StoryContext, isOn: () => boolean) {
  const control = canvas.getByRole<HTMLInputElement>('switch')
  for (const expected of [!control.checked, control.checked]) {
    await userEvent.click(control)
    await expect([control.checked, isOn()]).toEqual([expected, expected])
  }
}

/** A play function that clicks each named button, then expects `text` in the example's output. */
export const clicks = (names: string[], text: string) =>
  testOnly(async ({ canvas, userEvent }: StoryContext) => {
    for (const name of names) await userEvent.click(canvas.getByRole('button', { name }))
    await expect(await canvas.findByText(text, {}, { timeout: 5000 })).toBeVisible()
  })
