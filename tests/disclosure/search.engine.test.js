// A real search for text, through a link to a text fragment.
import { describe, expect, test } from 'vitest'
import { withSite } from '../support/pages/harness.js'
import { RESETS } from '../support/pages/resets.js'
import { withTab } from '../support/engines/tab.js'

const urlOf = withSite()
const tab = withTab()
const poll = (fn) => expect.poll(() => tab.evaluate(fn), { timeout: 10_000 })

describe.each([true, false])('with the stylesheet: %s', (styled) => {
  test.each(RESETS)('a search opens a panel under %s', async (_, css) => {
    await tab.goto(urlOf('panels'))
    await tab.evaluate(
      ({ styled, css }) => {
        document.styleSheets[0].disabled = !styled
        document.head.appendChild(document.createElement('style')).textContent = css
        document.body.insertAdjacentHTML(
          'afterbegin',
          '<a href="#:~:text=All%20about%20refunds" style="position: fixed; inset: 0"></a>',
        )
        window.hydrate()
      },
      { styled, css },
    )
    await poll(() => window.hydrated).toBe(true)
    await tab.click(50, 50)
    await poll(() => [...document.querySelectorAll('.own')].map((it) => it.hidden)).toEqual([
      'until-found',
      false,
    ])
    expect(await tab.evaluate(() => window.reports)).toEqual([true])
  })
})
