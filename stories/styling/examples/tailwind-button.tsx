import { clsx } from 'clsx'
import type { ComponentProps } from 'react'
import { Toggle } from 'toggle-kit'

export function TailwindToggle({ className, ...props }: ComponentProps<typeof Toggle.Button>) {
  const classes = clsx(
    'h-9 rounded-md border border-zinc-500 px-3 text-sm font-medium disabled:opacity-50',
    'data-on:bg-zinc-900 data-on:text-white dark:data-on:bg-zinc-100 dark:data-on:text-black',
    'outline-offset-2 forced-colors:data-on:underline',
    className,
  )
  return <Toggle.Button {...props} className={classes} />
}

export function Bookmark() {
  return (
    <Toggle>
      <TailwindToggle>Bookmark</TailwindToggle>
    </Toggle>
  )
}
