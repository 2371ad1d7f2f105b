// The page belongs to the app: its styles, its focus and its scroll position.
import { cleanup, render, screen } from '@testing-library/react'
import { Suspense, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { Toggle } from 'toggle-kit'
import { beforeEach, describe, expect, test } from 'vitest'
import { createSuspender, hydrate, serverRender } from '../support/react'
import { ACCORDIONS } from '../support/accordions'
import { addCss, attach, press, settle } from '../support/browser'

const block = (height) => <div style={{ height }} />
const top = (text) => screen.getByText(text).getBoundingClientRect().top
const isOpen = (text = 'More') => screen.getByText(text).getAttribute('aria-expanded') === 'true'
async function atRest() {
  await settle()
  await expect.poll(() => document.querySelector('[data-tk-slide]'), { timeout: 5000 }).toBeNull()
  await settle()
}

const Disclosure = ({ children, panel, ...props }) => (
  <Toggle {...props}>
    <Toggle.Trigger>More</Toggle.Trigger>
    <Toggle.Panel data-testid="panel" {...panel} children={children} />
  </Toggle>
)

beforeEach(() => scrollTo(0, 0))

describe('styles', () => {
  test('a shorthand with a variable survives opening and closing', async () => {
    const style = { '--line': 'red', border: '2px solid var(--line)', borderTop: 'none' }
    render(<Disclosure panel={{ style }} />)
    for (let presses = 0; presses < 3; presses++) await press('More').then(atRest)
    expect(getComputedStyle(screen.getByTestId('panel')).borderBottom).toMatch(/^2px solid/)
  })

  test('closed content is laid out at the width that it will have', async () => {
    const heights = []
    function Notes() {
      const textarea = useRef()
      useEffect(() => void heights.push(textarea.current.scrollHeight), [])
      return <textarea ref={textarea} style={{ width: '100%' }} defaultValue={'word '.repeat(99)} />
    }
    render(
      <div style={{ position: 'relative', width: 300 }}>
        <Notes />
        <Disclosure children={<Notes />} />
      </div>,
    )
    expect(new Set(heights).size).toBe(1)
  })

  test('a panel stays closed in a shadow root', () => {
    const host = attach(document.createElement('div'))
    const container = host.attachShadow({ mode: 'open' })
    render(<Disclosure panel={{ style: { display: 'grid', padding: 20 } }} />, { container })
    expect(container.lastChild.offsetHeight).toBe(0)
  })
})

describe('focus', () => {
  test.each([false, true])(
    'autoFocus works as it opens (unmountOnHide: %s)',
    async (unmountOnHide) => {
      const input = <input autoFocus />
      render(
        <Disclosure panel={{ unmountOnHide }}>
          {unmountOnHide ? input : <Toggle.On children={input} />}
        </Disclosure>,
      )
      await press('More')
      expect(screen.getByRole('textbox')).toHaveFocus()
    },
  )

  test.each(['above', 'below'])("the app's autoFocus %s a closing panel wins", async (place) => {
    function Row() {
      const [isRenaming, setIsRenaming] = useState(false)
      const input = isRenaming && <input autoFocus />
      return (
        <>
          {place === 'above' && input}
          <Disclosure on={!isRenaming} readOnly>
            <button onClick={() => setIsRenaming(true)}>Rename</button>
          </Disclosure>
          {place === 'below' && input}
        </>
      )
    }
    render(<Row />)
    await press('Rename')
    await atRest()
    expect(screen.getByRole('textbox')).toHaveFocus()
  })

  test('a panel that closes without focus in it leaves focus alone', () => {
    render(<Disclosure on readOnly />).rerender(<Disclosure on={false} readOnly />)
    expect(document.body).toHaveFocus()
  })

  test('focus that the app has blurred stays where it is', () => {
    const ui = (on) => <Disclosure on={on} readOnly children={<input />} />
    const { rerender } = render(ui(true))
    screen.getByRole('textbox').focus()
    document.activeElement.blur()
    rerender(ui(false))
    expect(document.body).toHaveFocus()
  })

  test('focus returns to a trigger that is visible', async () => {
    render(
      <Toggle defaultOn>
        <Toggle.Trigger style={{ display: 'none' }} />
        <Toggle.Trigger>More</Toggle.Trigger>
        <Toggle.Panel children={<Toggle.Button>Close</Toggle.Button>} />
      </Toggle>,
    )
    await press('Close')
    expect(screen.getByText('More')).toHaveFocus()
  })

  test('reportValidity in an effect opens the panel', async () => {
    function Form() {
      useEffect(() => void document.forms[0].reportValidity(), [])
      return <form children={<Disclosure children={<input required />} />} />
    }
    render(<Form />)
    await expect.poll(isOpen).toBe(true)
    expect(screen.getByRole('textbox')).toHaveFocus()
  })
})

describe.each(['150ms', '0s'])('scrolling, at a speed of %s', (speed) => {
  beforeEach(() => addCss(`:root { --tk-speed: ${speed}; scroll-padding-top: 80px }`))

  test.each(['More', 'Close'])('closing a sticky menu by %s does not scroll', async (button) => {
    // WebKit may still be about to scroll to the field that the previous test focused.
    await settle()
    render(
      <>
        <header style={{ position: 'sticky', top: 0, height: 60 }}>
          <Disclosure defaultOn children={<Toggle.Trigger>Close</Toggle.Trigger>} />
        </header>
        {block(5000)}
      </>,
    )
    scrollTo(0, 2000)
    screen.getByText(button).focus({ preventScroll: true })
    screen.getByText(button).click()
    await atRest()
    expect([isOpen(), scrollY]).toEqual([false, 2000])
    expect(screen.getByText('More')).toHaveFocus()
  })

  describe.each(ACCORDIONS)('%s', (_, { Root, Item }) => {
    function Sections({ onChange, useOnChange = useEffect }) {
      const [value, setValue] = useState(['long'])
      useOnChange(() => void (value[0] === 'next' && onChange?.()), [value])
      return (
        <div style={{ overflowAnchor: 'none' }}>
          <Root value={value} onValueChange={setValue}>
            {['long', 'next'].map((name) => (
              <Item key={name} value={name}>
                <Toggle.Trigger>{name}</Toggle.Trigger>
                <Toggle.Panel>{block(1500)}</Toggle.Panel>
              </Item>
            ))}
          </Root>
          {block(6000)}
        </div>
      )
    }
    async function pressNext() {
      screen.getByText('next').scrollIntoView({ block: 'center' })
      // WebKit applies that scroll in a later frame, which would cancel a smooth one.
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
      screen.getByText('next').click()
      await atRest()
    }

    test('a trigger that is pushed off the screen stops below the scroll padding', async () => {
      render(<Sections />)
      await pressNext()
      expect(top('next')).toBeGreaterThan(Math.min(79, top('next') + scrollY - 1))
      expect(top('next')).toBeLessThan(innerHeight)
    })

    test('the same holds in a scrolling element', async () => {
      render(
        <div style={{ marginTop: 300, height: 300, overflow: 'auto' }} children={<Sections />} />,
      )
      await pressNext()
      expect(top('next') + scrollY).toBeGreaterThan(299)
    })

    test.each([
      ['an effect', useEffect],
      ['a layout effect', useLayoutEffect],
    ])("the app's own scroll in %s wins", async (_, useOnChange) => {
      render(<Sections useOnChange={useOnChange} onChange={() => scrollTo(0, 4000)} />)
      await pressNext()
      expect(scrollY).toBe(4000)
    })

    test.each([0, 4000])("the app's smooth scroll to %i arrives", async (top) => {
      // Long enough for a smooth scroll to start during the slide, however slow the frames are.
      if (speed !== '0s') addCss(':root { --tk-speed: 800ms }')
      render(block(1000))
      render(<Sections onChange={() => scrollTo({ top, behavior: 'smooth' })} />)
      await pressNext()
      await expect.poll(() => scrollY, { timeout: 5000 }).toBe(top)
    })

    test('a trigger at the end of a long panel brings the outer one back into view', async () => {
      render(
        <div style={{ overflowAnchor: 'none' }}>
          <Disclosure defaultOn>
            {block(2000)}
            <Toggle.Trigger>Less</Toggle.Trigger>
          </Disclosure>
          {block(6000)}
        </div>,
      )
      await press('Less')
      await atRest()
      expect(top('More')).toBeGreaterThan(-1)
    })
  })
})

describe('the hash', () => {
  const page = (id, key) => (
    <>
      {block(2000)}
      <Disclosure key={key} children={<p id={id}>Target</p>} />
      {block(2000)}
    </>
  )
  beforeEach(() => () => history.replaceState(null, '', '#'))

  describe.each(['x', 'größe 100%', 'a%zz'])('#%s', (id) => {
    const hash = `#${id === 'a%zz' ? id : encodeURIComponent(id)}`

    test.each([
      ['a link', () => (render(page(id)), (location.hash = hash))],
      ['a router', () => (history.pushState(null, '', hash), render(page(id)))],
    ])('is followed once after %s', async (_, navigate) => {
      navigate()
      await expect.poll(isOpen).toBe(true)
      await expect.poll(() => Math.abs(top('Target'))).toBeLessThan(2)
      screen.getByText('More').click()
      await atRest()

      cleanup()
      render(page(id))
      scrollTo(0, 0)
      await settle()
      expect([isOpen(), scrollY]).toEqual([false, 0])
    })
  })

  test('is followed again after another navigation to it', async () => {
    for (let visits = 0; visits < 2; visits++) {
      history.pushState(null, '', '#again')
      const { unmount } = render(page('again'))
      await expect.poll(isOpen).toBe(true)
      unmount()
      history.pushState(null, '', '#')
    }
  })

  test('is followed from a menu that closes in the same click', async () => {
    function Site() {
      const [isAtFaq, setIsAtFaq] = useState(false)
      const navigate = () => (history.pushState(null, '', '#from-menu'), setIsAtFaq(true))
      return (
        <>
          {isAtFaq && page('from-menu')}
          <Toggle on={!isAtFaq} readOnly>
            <Toggle.Panel children={<button onClick={navigate}>Refunds</button>} />
          </Toggle>
        </>
      )
    }
    render(<Site />)
    await press('Refunds')
    await expect.poll(isOpen).toBe(true)
  })

  test.each([
    ['beside', (faq) => [<Toggle key="header" children={<Toggle.Panel />} />, faq]],
    ['inside', (faq) => <Toggle defaultOn children={<Toggle.Panel children={faq} />} />],
  ])('is followed by a panel that hydrates late, %s another', async (place, layOut) => {
    const { Slow, resolve } = createSuspender()
    const ui = (Wrap) => layOut(<Suspense key="faq" children={<Wrap children={page(place)} />} />)
    history.pushState(null, '', `#${place}`)
    await hydrate(serverRender(ui(({ children }) => children)), ui(Slow))
    await settle()
    await resolve()
    await expect.poll(isOpen).toBe(true)
  })

  test('is not followed because an unrelated panel mounts', async () => {
    render(page('elsewhere'))
    await settle()
    history.pushState(null, '', '#elsewhere')
    render(<Toggle children={<Toggle.Panel />} />)
    await settle()
    expect([isOpen(), scrollY]).toEqual([false, 0])
  })

  test('is not followed again on Back, where the app restores the scroll position', async () => {
    for (const id of ['first-page', 'second-page']) {
      history.pushState(null, '', `#${id}`)
      render(page(id))
      await expect.poll(isOpen).toBe(true)
      cleanup()
    }
    history.back()
    await expect.poll(() => location.hash).toBe('#first-page')
    await settle()
    render(page('first-page'))
    scrollTo(0, 100)
    await settle()
    // Only the Navigation API can tell that this history entry has been seen before.
    expect(scrollY === 100).toBe('navigation' in window)
  })

  test.each(ACCORDIONS)(
    'set in an effect, it opens a section of %s below an open one and shows its target',
    async (_, { Root, Item }) => {
      addCss('html { overflow-anchor: none }')
      function Sections() {
        useEffect(() => void (location.hash = 'in-effect'), [])
        return (
          <Root defaultValue={['first']}>
            <Item value="first" children={<Toggle.Panel children={block(600)} />} />
            <Item value="second">
              <Toggle.Trigger>More</Toggle.Trigger>
              <Toggle.Panel children={<p id="in-effect">Target</p>} />
            </Item>
            {block(3000)}
          </Root>
        )
      }
      render(<Sections />)
      await expect.poll(isOpen).toBe(true)
      await expect.poll(() => Math.abs(top('Target'))).toBeLessThan(2)
    },
  )
})
