import { render, screen } from '@testing-library/react'
import { Activity } from 'react'
import { Toolbar } from 'toggle-kit'
import { expect, test } from 'vitest'
import { walk } from '../support/keys'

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
