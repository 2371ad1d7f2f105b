import type { ComponentProps } from 'react'
import { Toggle } from 'toggle-kit'

// Stands in for your design system's button.
const Button = (props: ComponentProps<'button'>) => <button {...props} />

export function Like() {
  return (
    <Toggle>
      <Toggle.Button
        render={(props, { on }) => <Button {...props}>{on ? '♥' : '♡'}</Button>}
        aria-label="Like"
      />
    </Toggle>
  )
}
