import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { withFolder } from '../support/folder.js'
import { checkout } from '../support/pack.js'
import { eventually, isPlayground, stories, withStorybook } from '../support/storybook.js'

const site = withStorybook()

const app = withFolder()
beforeAll(() => symlinkSync(join(checkout, 'node_modules'), join(app, 'node_modules'), 'junction'))

const { config } = ts.readConfigFile(join(checkout, 'tsconfig.json'), ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, checkout)

/** Pastes each piece of code into a file of its own, and returns TypeScript's errors. */
function typeErrors(pieces) {
  const files = pieces.map((_, index) => join(app, `pasted-${index}.tsx`))
  files.forEach((file, index) => writeFileSync(file, pieces[index]))
  const program = ts.createProgram(files, { ...options, types: [], noUnusedLocals: true })
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(({ messageText, file }) => [ts.flattenDiagnosticMessageText(messageText, ' '), file?.text])
}

const showTab = (name) => site.page.getByRole('tab', { name }).click()
const rows = () => site.page.locator('#storybook-panel-root tbody tr')
const row = (name) =>
  rows().filter({ has: site.page.locator('td:first-child', { hasText: new RegExp(`^${name}$`) }) })

async function open(id) {
  await site.load(`/story/${id}`)
  await site.frame.locator('.demo').waitFor()
  await rows().first().waitFor()
}

const flip = (name) => row(name).locator('label').click()
const pick = (name, option) => row(name).getByText(option, { exact: true }).click()
const type = (name, text) => row(name).getByRole('textbox').fill(text)

async function submit() {
  await site.frame.getByRole('button', { name: 'Submit' }).click()
  return site.frame.getByRole('status').textContent()
}

test('the code that each playground starts with can be pasted', async () => {
  const pieces = []
  for (const story of stories.filter(isPlayground)) {
    await open(story.id)
    await showTab('Code')
    await eventually(site.readCode).toContain("from 'toggle-kit'")
    pieces.push(await site.readCode())
  }
  expect(pieces).not.toEqual([])
  expect(typeErrors(pieces)).toEqual([])
})

test('the code follows the controls, and can still be pasted', async () => {
  const pieces = []
  async function expectCode(change, ...lines) {
    await change()
    await showTab('Code')
    for (const line of lines) await eventually(site.readCode).toContain(line)
    pieces.push(await site.readCode())
    await showTab('Controls')
  }
  const setBoolean = (name) => row(name).getByRole('button').click()

  await open('checkbox--playground')
  await expectCode(() => flip('required'), ' required')
  await expectCode(() => type('value', `"it's"`), `value={"\\"it's\\""}`)
  await expectCode(() => setBoolean('checked'), 'useState(false)', 'onToggle={setChecked}')

  await open('toggle--playground')
  await expectCode(() => type('label', 'a < b'), `<Toggle.Button>{'a < b'}</Toggle.Button>`)
  await expectCode(() => setBoolean('on'), 'on={on}')

  await open('toggle-group--playground')
  await expectCode(() => pick('part', 'Checkbox'), '<ToggleGroup.All>')
  await expectCode(() => pick('value', 'Large'), `useState<string[]>(['Large'])`)
  await expectCode(() => pick('part', 'Radio'), ' single', 'defaultValue="Small"')
  await expectCode(() => pick('value', 'Medium'), `useState<string | null>('Medium')`)
  await expectCode(() => flip('keepOne'), ' keepOne')

  expect(typeErrors(pieces)).toEqual([])
})

test.each(['switch', 'checkbox'])("the %s's form shows what its controls do", async (part) => {
  await open(`${part}--playground`)
  await type('name', 'news')
  await type('value', 'weekly')
  await type('offValue', 'never')
  await eventually(submit).toBe('Submitted: news=never')
  await flip('required')
  await eventually(submit).toBe('Not submitted: a choice is required.')
  await site.frame.getByRole(part).click()
  await eventually(submit).toBe('Submitted: news=weekly')
})

test("with radios, the group's value control takes one value", async () => {
  await open('toggle-group--playground')
  await pick('part', 'Radio')
  await row('value').getByRole('radio').first().waitFor()
  await pick('value', 'Medium')
  await pick('value', 'Large')
  await eventually(submit).toBe('Submitted: size=Large')

  await site.frame.getByText('Small').click()
  await eventually(() => row('value').getByLabel('Small').isChecked()).toBe(true)
  expect(await row('value').locator(':checked').count()).toBe(1)
})

test.each(stories.filter(isPlayground))(
  '$id has its code in a panel that mounts late',
  async ({ id }) => {
    onTestFinished(() => site.page.setViewportSize({ width: 1400, height: 900 }))
    await open(id)
    await showTab('Code')
    await eventually(site.readCode).toContain("from 'toggle-kit'")
    const code = await site.readCode()

    await site.page.setViewportSize({ width: 360, height: 740 })
    await site.page.getByRole('button', { name: 'Open addon panel' }).click()
    const drawer = site.page.getByRole('dialog')
    await eventually(async () => (await drawer.locator('pre.prismjs').textContent()).trim()).toBe(
      code,
    )

    await site.page.setViewportSize({ width: 1400, height: 900 })
    await drawer.waitFor({ state: 'detached' })
    await eventually(site.readCode).toBe(code)
  },
)

test.each(['Button', 'Radio'])(
  'a group of %ss offers a default until it has a value',
  async (part) => {
    await open('toggle-group--playground')
    await pick('part', part)
    const input = part === 'Radio' ? 'radio' : 'checkbox'
    await row('defaultValue').getByRole(input).first().waitFor()
    await pick('value', 'Large')
    await eventually(() => row('defaultValue').count()).toBe(0)
    await site.page.getByRole('button', { name: 'Reset controls' }).click()
    await eventually(() => row('defaultValue').count()).toBe(1)
  },
)

test.each([
  ['defaultValue', ['Large'], 'size=Large'],
  ['defaultValue', ['Small', 'Large'], 'size=Small, size=Large'],
  ['defaultValue', ['Small', 'Large', 'Small'], 'size=Large'],
  ['value', ['Medium', 'Large'], 'size=Medium, size=Large'],
])("the group's %s is the same after %j and a reload", async (name, options, entries) => {
  await open('toggle-group--playground')
  for (const option of options) {
    const address = site.page.url()
    await pick(name, option)
    await eventually(() => site.page.url()).not.toBe(address)
  }
  await eventually(submit).toBe(`Submitted: ${entries}`)
  await site.page.reload()
  expect(await submit()).toBe(`Submitted: ${entries}`)
})

test.each([
  ['switch', 'a control', () => type('name', 'news')],
  ['switch', 'the switch', () => site.frame.getByRole('switch').press('Space')],
  ['toggle-group', 'a control', () => flip('keepOne')],
  ['toggle-group', 'a button', () => site.frame.getByText('Large').click()],
])("the %s's form drops its result when %s changes", async (part, _, change) => {
  await open(`${part}--playground`)
  expect(await submit()).toContain('Submitted')
  await change()
  await eventually(() => site.frame.getByRole('status').textContent()).toContain('Press Submit')
})
