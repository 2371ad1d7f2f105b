import { beforeAll, describe, expect, test, vi } from 'vitest'
import { docsPages, eventually, withStorybook } from '../support/storybook.js'

const site = withStorybook()

const LINKS = '.sbdocs-content a:not(.docs-story *, :is(h1, h2, h3, h4) *)'
const HEADINGS = '.sbdocs-content :is(h2, h3):not(.docs-story *)'

/** Runs in the frame. Reads what a page has to link to, and what it links to. */
function readPage(body, { LINKS, HEADINGS }) {
  const all = (selector) => [...body.querySelectorAll(selector)]
  return {
    title: body.querySelector('.sbdocs-content h1').textContent,
    ids: all('.sbdocs-content [id]').map(({ id }) => id),
    headings: all(HEADINGS).map(({ id, textContent }) => ({ id, text: textContent })),
    contents: all('.toc-link').map(({ hash, textContent }) => ({
      id: hash.slice(1),
      text: textContent,
    })),
    links: all(LINKS).map(({ href }) => href),
  }
}

/** Waits until the page's demos have rendered, and its contents list, which comes last. */
async function expectRendered() {
  await site.frame.locator('.sbdocs-content h1').first().waitFor()
  await site.frame.locator('.docs-story:not(:has(.demo))').first().waitFor({ state: 'detached' })
  const hasHeadings = (await site.frame.locator(HEADINGS).count()) > 0
  if (hasHeadings) await site.frame.locator('.toc-link').first().waitFor()
}

const shownTitle = () => site.frame.locator('.sbdocs-content h1').first().textContent()

/** What `readPage` found on each page, by the page's id. */
const pages = new Map()

beforeAll(async () => {
  let previousTitle
  for (const entry of docsPages) {
    // The first page is loading already, and choosing it now could render it a second time.
    if (entry !== docsPages[0]) await site.choose(entry)
    await vi.waitUntil(async () => (await shownTitle()) !== previousTitle, 30_000)
    await expectRendered()
    const found = await site.frame.locator('body').evaluate(readPage, { LINKS, HEADINGS })
    pages.set(entry.id, found)
    previousTitle = found.title
  }
})

const isExternal = (href) => !href.startsWith(site.url)

/** The page and the section that an address names. The bare frame's address names no page. */
function targetOf(href) {
  const { pathname, searchParams, hash } = new URL(href)
  const pageId = pathname === '/' ? searchParams.get('path')?.replace('/docs/', '') : undefined
  return { pageId, section: decodeURIComponent(hash.slice(1)) }
}

/** Runs in the frame. A section near the end of a page cannot scroll all the way to the top. */
function positionOf(body, section) {
  const { top } = (section ? document.getElementById(section) : body).getBoundingClientRect()
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1
  const hasLanded = top > -2 && top < (isAtEnd ? innerHeight : 60)
  return hasLanded ? 'at the top' : `${Math.round(top)}px from the top`
}

async function expectAt({ pageId, section = '' }) {
  await eventually(() => targetOf(site.page.url())).toEqual({ pageId, section })
  await eventually(shownTitle).toBe(pages.get(pageId).title)
  await expectRendered()
  const position = () => site.frame.locator('body').evaluate(positionOf, section)
  await eventually(position, `${pageId}#${section}`).toBe('at the top')
  expect(await site.page.locator('#storybook-explorer-tree').isVisible()).toBe(true)
}

async function open(entry) {
  await site.choose(entry)
  await eventually(shownTitle).toBe(pages.get(entry.id).title)
  await expectRendered()
}

/** Clicks the first link of the open page whose target passes `isWanted`. Returns that target. */
async function clickLink(pageId, isWanted) {
  const { links } = pages.get(pageId)
  const index = links.findIndex((href) => !isExternal(href) && isWanted(targetOf(href)))
  expect(index, 'a link of that kind').not.toBe(-1)
  await site.frame.locator(LINKS).nth(index).click()
  return targetOf(links[index])
}

describe.each(docsPages)('$title', ({ id }) => {
  test('each link names a page of the site, and a section that the page has', () => {
    const broken = pages.get(id).links.filter((href) => {
      if (isExternal(href)) return false
      const { pageId, section } = targetOf(href)
      const target = pages.get(pageId)
      return !target || (section !== '' && !target.ids.includes(section))
    })
    expect(broken).toEqual([])
  })

  test('each contents entry names its own heading, and nothing else', () => {
    const { contents, headings, ids } = pages.get(id)
    expect(contents).toEqual(headings)
    const isShared = (heading) => ids.filter((other) => other === heading.id).length !== 1
    expect(headings.filter(isShared)).toEqual([])
  })
})

const entryOf = (pageId) => docsPages.find(({ id }) => id === pageId)

describe('a real click', () => {
  const toPage = ({ section }) => section === ''
  const toSectionOf = (pageId) => (target) => target.pageId === pageId && target.section !== ''

  test.each([
    ['a page', 'radio--docs', toPage],
    ['a page, from MDX', 'introduction--docs', toPage],
    ['a section of another page', 'radio--docs', toSectionOf('forms--docs')],
    ['a section, from MDX', 'introduction--docs', toSectionOf('forms--docs')],
    ['a recipe near the top', 'radio--docs', toSectionOf('recipes--docs')],
    ['a recipe below many demos', 'styling--docs', toSectionOf('recipes--docs')],
  ])('on a link to %s lands there, and Back and Forward take one press', async (_, from, kind) => {
    await site.load(`/docs/${from}`)
    await expectRendered()
    const target = await clickLink(from, kind)
    await expectAt(target)
    await site.page.goBack()
    await eventually(shownTitle).toBe(pages.get(from).title)
    await site.page.goForward()
    await expectAt(target)
  })

  test('on a link within the page scrolls there', async () => {
    await open(entryOf('toggle--docs'))
    await expectAt(await clickLink('toggle--docs', toSectionOf('toggle--docs')))
  })

  test.each(['toggle--docs', 'switch--docs', 'checkbox--docs'])(
    'on the contents entry that repeats the title of %s goes to its table',
    async (pageId) => {
      await open(entryOf(pageId))
      const { title } = pages.get(pageId)
      await site.frame.locator('.toc-wrapper').getByText(title, { exact: true }).click()
      // The id that GitHub gives a repeated heading.
      await expectAt({ pageId, section: `${title.toLowerCase()}-1` })
    },
  )

  test('in the dark theme keeps the theme, and leaves an address that can be loaded', async () => {
    const isDark = () => site.frame.locator('html[data-dark]').isVisible()
    await site.load('/docs/radio--docs&globals=theme:dark')
    await expectRendered()
    const target = await clickLink('radio--docs', toSectionOf('forms--docs'))
    await expectAt(target)
    await site.page.reload()
    await expectAt(target)
    await eventually(isDark).toBe(true)
    await site.page.goBack()
    await eventually(shownTitle).toBe('Radio')
  })
})

test('the address of a recipe shows its title, its text, its demo and its code', async () => {
  const section = 'anchor--recipes--modal-dialog'
  await site.load(`/docs/recipes--docs#${section}`)
  await expectAt({ pageId: 'recipes--docs', section })
  const text = await site.frame.locator(`#${section}`).innerText()
  expect(text).toMatch(/Modal Dialog[^]+handles focus[^]+What is new[^]+export function Modal/)
})

test('a reader who scrolls away from a section is not taken back when the page grows', async () => {
  await site.load('/docs/toggle--docs#rules')
  await expectAt({ pageId: 'toggle--docs', section: 'rules' })
  const body = site.frame.locator('body')
  await site.page.mouse.move(700, 400)
  await site.page.mouse.wheel(0, -100_000)
  await eventually(() => body.evaluate(() => scrollY)).toBe(0)

  await body.evaluate(async ({ style }) => {
    style.paddingBottom = '10rem'
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
  })
  expect(await body.evaluate(() => scrollY)).toBe(0)
})
