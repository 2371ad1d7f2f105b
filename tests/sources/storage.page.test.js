import { test } from 'vitest'
import { expectState, hydrate, withPages } from '../support/pages/harness.js'

const open = withPages()

test('two tabs agree, and the one that receives writes nothing', async () => {
  const first = await hydrate(await open('persisted'))
  const second = await hydrate(await open('persisted', { profile: first.context() }))
  await second.evaluate(() => {
    for (const name of ['setItem', 'removeItem'])
      Storage.prototype[name] = () => console.error(name)
  })

  const undo = [
    () => first.getByRole('switch').click(),
    () => first.getByText('Reset').click(),
    () => first.evaluate(() => localStorage.clear()),
  ]
  for (const turnOff of undo) {
    await first.getByRole('switch').click()
    await expectState(second, true, [])
    await turnOff()
    await expectState(second, false, [])
  }
})

test('a stored value follows hydration, and is not reported', async () => {
  const page = await open('persisted')
  await page.evaluate(() => localStorage.setItem('key', 'true'))
  await expectState(await hydrate(page), true, [])
})
