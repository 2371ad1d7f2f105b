import { render, screen } from '@testing-library/react'
import { Fragment } from 'react'
import { Accordion, Toggle, ToggleGroup } from 'toggle-kit'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ACCORDIONS } from '../support/accordions'
import { addCss, press } from '../support/browser'

/** Each computed style of each trigger and panel, and where each is in the first element. */
function readLook(parent) {
  const top = parent.firstChild.getBoundingClientRect().top
  return [...parent.querySelectorAll('.tk-trigger, .tk-panel')].map((part) => {
    const style = getComputedStyle(part)
    const names = [...style].filter((name) => !name.startsWith('--'))
    const place = part.getBoundingClientRect().top - top
    return { place, ...Object.fromEntries(names.map((it) => [it, style.getPropertyValue(it)])) }
  })
}

async function lookOf(ui, act) {
  addCss(':root { --tk-speed: 0s }')
  const { container, unmount } = render(
    <main style={{ width: 300 }}>
      {ui}
      <p>Elsewhere</p>
    </main>,
  )
  await act()
  const look = readLook(container)
  unmount()
  return look
}

const first = () => screen.getAllByRole('button')[0]
const leave = () => press('Elsewhere')
const hover = () => userEvent.click(first())
const focus = async () => (await leave(), await userEvent.keyboard('a'), first().focus())

const LAYOUTS = {
  'bare triggers': {},
  headings: { Heading: 'h3' },
  'wrapped sections': { Heading: 'h3', Wrapper: 'section' },
  'a disclosure in a panel': {
    content: (
      <Toggle defaultOn>
        <Toggle.Trigger>More</Toggle.Trigger>
        <Toggle.Panel>Text</Toggle.Panel>
      </Toggle>
    ),
  },
}

function sections(Item, { Heading = Fragment, Wrapper = Fragment, content = 'Text' }) {
  return ['a', 'b'].map((value) => (
    <Item key={value} value={value}>
      <Wrapper>
        <Heading children={<Toggle.Trigger>Question</Toggle.Trigger>} />
        <Toggle.Panel>{content}</Toggle.Panel>
      </Wrapper>
    </Item>
  ))
}

test.each([
  ...Object.entries(LAYOUTS).map((row) => [...row, leave]),
  ['the pointer still on a pressed trigger', {}, hover],
  ['focus on a trigger', {}, focus],
])('with %s, it looks like an accordion made of a group', async (_, layout, act) => {
  const looks = []
  for (const [, { Root, Item }] of ACCORDIONS) {
    looks.push(await lookOf(<Root defaultValue={['a']} children={sections(Item, layout)} />, act))
  }
  expect(looks[0]).toEqual(looks[1])
  expect(looks[0][0].width).toBe('300px')
})

const inSection = (it) => (
  <Accordion defaultValue="outer">
    <Accordion.Item value="outer" children={<Accordion.Panel children={it} />} />
  </Accordion>
)

test.each([
  ['alone', (it) => it],
  ['in a group', (it) => <ToggleGroup children={it} />],
  ['in a section of another accordion', inSection],
])('with `render`, %s, its parts look like those of plain toggles', async (_, wrap) => {
  const tree = (
    <Accordion
      render={(props) => <div {...props} />}
      defaultValue="a"
      children={sections(Accordion.Item, { Heading: 'h3' })}
    />
  )
  const PlainItem = ({ value, children }) => (
    <Toggle defaultOn={value === 'a'} children={children} />
  )
  const plain = <div>{sections(PlainItem, { Heading: 'h3' })}</div>
  for (const act of [leave, hover, focus])
    expect(await lookOf(wrap(tree), act)).toEqual(await lookOf(wrap(plain), act))
})

test('hidden hides it', () => {
  const { container } = render(<Accordion hidden children={sections(Accordion.Item, {})} />)
  expect(container.firstChild.checkVisibility()).toBe(false)
})
