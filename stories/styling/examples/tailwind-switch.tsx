import { clsx } from 'clsx'
import type { ComponentProps } from 'react'
import { Field, Switch } from 'toggle-kit'

export function TailwindSwitch({ className, children, ...props }: ComponentProps<typeof Switch>) {
  const classes = clsx(
    'h-6 w-11 shrink-0 cursor-pointer appearance-none rounded-full border-2 border-transparent',
    'bg-zinc-500 transition-colors checked:bg-zinc-900 dark:checked:bg-zinc-100',
    'before:block before:size-5 before:rounded-full before:bg-white dark:before:bg-zinc-950',
    'before:transition-all checked:before:ms-5 motion-reduce:before:transition-none',
    'outline-offset-2 disabled:cursor-not-allowed disabled:opacity-50',
    '[print-color-adjust:exact] forced-colors:before:bg-[CanvasText]',
    className,
  )
  return (
    <Field label={children} className="flex w-fit items-start gap-2">
      <Switch {...props} className={classes} />
    </Field>
  )
}

export const Wifi = () => <TailwindSwitch>Wi-Fi</TailwindSwitch>
