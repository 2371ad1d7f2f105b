import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { useAsyncToggle } from 'toggle-kit/hooks'
import { expect, test } from 'vitest'
import { deferred } from '../support/react'

test("useAsyncToggle shows isLoading as a form's action", async () => {
  const { promise, resolve } = deferred()
  function Form() {
    const { execute, isLoading, data = 'Send' } = useAsyncToggle(() => promise)
    return <form action={execute} children={<button>{isLoading ? 'Sending' : data}</button>} />
  }
  render(<Form />)
  await userEvent.click(screen.getByText('Send'))
  expect(screen.getByRole('button')).toHaveTextContent('Sending')
  await act(async () => resolve('Sent'))
  expect(screen.getByRole('button')).toHaveTextContent('Sent')
})
