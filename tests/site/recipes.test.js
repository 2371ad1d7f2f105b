import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkout } from '../support/pack.js'
import { eventually, stories, withStorybook } from '../support/storybook.js'

const site = withStorybook()

const readStyles = (file) => readFileSync(join(checkout, 'src/styles', file), 'utf8')
const kitCss = readStyles('index.css').replace(/@import '(.+)';/g, (_, file) => readStyles(file))

/**
 * Runs in the frame. Swaps the site's stylesheets for the kit's, on a page of the same width and
 * font. Returns the styles that this changes in the demo.
 */
function findBorrowedStyles(demo, kitCss) {
  // A closed panel is positioned, and would otherwise measure its insets from the window.
  demo.firstElementChild.style.position = 'relative'
  const readAll = () =>
    [...demo.querySelectorAll(':scope > * *')].flatMap((element) => {
      // The browser lays out a closed panel's content only when it is measured.
      element.getBoundingClientRect()
      const style = getComputedStyle(element)
      const names = [...style].filter((name) => !name.startsWith('--'))
      return names.map((name) => `<${element.localName}> ${name}: ${style.getPropertyValue(name)}`)
    })
  const onSite = readAll()

  const { font, color, colorScheme } = getComputedStyle(demo)
  const { width } = getComputedStyle(demo.firstElementChild)
  Object.assign(demo.style, { font, lineHeight: 1.5, color, colorScheme, width })
  // Tiptap adds its own styles to any page that it is on.
  const siteStyles = 'style:not([data-tiptap-style]), link[rel=stylesheet]'
  for (const { sheet } of document.head.querySelectorAll(siteStyles)) {
    sheet.disabled = true
  }
  document.head.append(Object.assign(document.createElement('style'), { textContent: kitCss }))
  const pasted = readAll()
  return onSite.filter((style, index) => style !== pasted[index])
}

async function borrowedStylesOf(id) {
  await site.load(`/story/${id}`)
  await site.frame.locator('.demo :is(button, input)').first().waitFor()
  return site.frame.locator('.demo').evaluate(findBorrowedStyles, kitCss)
}

test.each(stories.filter(({ title }) => title === 'Recipes'))(
  "$id looks the same with only the kit's stylesheet",
  async ({ id }) => {
    expect(await borrowedStylesOf(id)).toEqual([])
  },
)

test('that comparison finds the layout that the site gives to other examples', async () => {
  expect(await borrowedStylesOf('toggle-group--playground')).toContain('<form> row-gap: 12px')
})

test('the modal closes at a click on its backdrop, and not at a drag that ends there', async () => {
  await site.load('/story/recipes--modal-dialog')
  const opener = site.frame.getByRole('button', { name: 'What is new?' })
  const dialog = site.frame.getByRole('dialog')
  const { mouse } = site.page
  // The second round shows that the toggle has followed.
  for (let round = 0; round < 2; round++) {
    await opener.click()
    const { x, y } = await dialog.boundingBox()
    await mouse.click(x + 10, y + 10)
    await mouse.down()
    await mouse.move(x - 50, y)
    await mouse.up()
    expect(await dialog.isVisible()).toBe(true)

    await mouse.click(x - 50, y)
    await dialog.waitFor({ state: 'hidden' })
    await opener.and(site.frame.locator(':focus')).waitFor()
  }
})

// The driver of the other browsers has no Control key, so this is not with the editor's other tests.
test("the editor's buttons follow its shortcuts", async () => {
  await site.load('/story/recipes--editor')
  const pressed = () => site.frame.getByRole('button', { pressed: true }).allTextContents()
  await site.frame.getByRole('textbox').click()
  for (const [key, expected] of [
    ['b', ['Bold']],
    ['i', ['Bold', 'Italic']],
    ['b', ['Italic']],
  ]) {
    await site.page.keyboard.press(`ControlOrMeta+${key}`)
    await eventually(pressed).toEqual(expected)
  }
})

test.each([
  ['Reject all', 'Allowed: Necessary'],
  ['Accept all', 'Allowed: Necessary, Pagecount, Crashlog, Adboard, Retarget'],
])('after %s, a reload asks about cookies only once that is forgotten', async (answer, text) => {
  async function pressAndReload(name) {
    await site.frame.getByRole('button', { name }).click()
    await site.page.reload()
    return site.frame.locator('.demo').getByRole('status').textContent()
  }
  await site.load('/story/recipes--cookie-dialog')
  expect(await pressAndReload(answer)).toBe(text)
  expect(await site.frame.getByRole('button', { name: answer }).count()).toBe(0)
  expect(await pressAndReload('Forget my choice')).toMatch(/^May we use cookies/)
})

test.each(['Accept all', 'Reject all'])(
  'a double click on %s presses no other button',
  async (name) => {
    await site.load('/story/recipes--cookie-dialog')
    await site.frame.getByRole('button', { name }).dblclick()
    expect(await site.frame.getByRole('dialog').count()).toBe(0)
    expect(await site.frame.locator('.demo').getByRole('status').textContent()).toMatch(/^Allowed/)
    await site.frame.getByRole('button', { name: 'Forget my choice' }).click()
  },
)

test.each(['permissions', 'cookie-dialog'])(
  'the %s recipe needs no effect, key handler or storage call',
  (recipe) => {
    const code = readFileSync(join(checkout, `stories/recipes/examples/${recipe}.tsx`), 'utf8')
    expect(code).not.toMatch(/use\w*Effect|onKey|addEventListener|Storage|document\.cookie/)
  },
)
