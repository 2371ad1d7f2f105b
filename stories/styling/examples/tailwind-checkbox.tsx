import { clsx } from 'clsx'
import type { ComponentProps } from 'react'
import { Checkbox, Field } from 'toggle-kit'

export function TailwindCheckbox({
  className,
  children,
  ...props
}: ComponentProps<typeof Checkbox>) {
  const classes = clsx(
    'grid size-6 shrink-0 appearance-none place-content-center rounded-md border border-zinc-500',
    'text-white checked:bg-zinc-900 checked:before:content-["✓"] disabled:opacity-50',
    'indeterminate:bg-zinc-900 indeterminate:before:content-["–"] [print-color-adjust:exact]',
    'dark:text-black dark:checked:bg-zinc-100 dark:indeterminate:bg-zinc-100',
    'outline-offset-2 aria-invalid:border-dashed aria-invalid:border-red-500',
    className,
  )
  return (
    <Field label={children} className="flex w-fit items-start gap-2">
      <Checkbox {...props} className={classes} />
    </Field>
  )
}

export const Terms = () => <TailwindCheckbox defaultChecked>I accept the terms</TailwindCheckbox>
