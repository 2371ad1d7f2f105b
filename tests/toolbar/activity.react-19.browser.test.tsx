import { render, screen } from '@testing-library/react'
import { Activity } from 'react'
import { Toolbar } from 'toggle-kit'
import { expect, test } from 'vitest'
import { walk } from '../support/keys'
import { hydrate, serverRender } from '../support/react'

test('a toolbar keeps its controls and its tab stop through a hidden <Activity>', async () => {
  const ui = (mode) => (
    <>
      <button>before</button>
      <Activity mode={mode}>
        <Toolbar
          children={[...'abc'].map((name) => (
            <button key={name}>{name}</button>
          ))}
        />
      </Activity>
    </>
  )
  const { rerender } = render(ui('visible'))
  screen.getByText('b').focus()
  rerender(ui('hidden'))
  rerender(ui('visible'))
  screen.getByText('before').focus()
  expect(await walk('Tab ArrowRight ArrowRight')).toBe('b c a')
})

test("an <Activity> in a toolbar's server HTML hydrates with no mismatch", async () => {
  const ui = (
    <Toolbar>
      <button>a</button>
      <Activity children={<button>b</button>} />
    </Toolbar>
  )
  await hydrate(serverRender(ui), ui)
  screen.getByRole('toolbar').focus()
  expect(await walk('ArrowRight ArrowRight')).toBe('b a')
})
