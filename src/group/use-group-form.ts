import type { RefObject } from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { afterListeners } from '../dom/after-listeners.js'
import type { GroupCore } from './group-core.js'

interface FormProps {
  name: string | undefined
  form: string | undefined
  disabled: boolean
}

/** The values that a form gets: those that are on and enabled, once each. */
export const submitted = (core: GroupCore, values: Iterable<string>) =>
  [...new Set(values)].filter((value) => !core.isDisabled(value))

/**
 * The hidden inputs lag one render behind a change, and a switch in an item may carry the same
 * name and value. This puts the group's entries right, and leaves others under that name alone.
 */
function correct(data: FormData, name: string, core: GroupCore, rendered: ReadonlySet<string>) {
  const values = submitted(core, core.get())
  const own = new Set<FormDataEntryValue>([...rendered, ...values])
  const found = data.getAll(name)
  const others = found.filter((entry) => !own.has(entry) && !core.has(entry as string))
  const wanted = [...others, ...values]
  if (wanted.length === found.length && wanted.every((entry, at) => entry === found[at])) return
  data.delete(name)
  for (const entry of wanted) data.append(name, entry)
}

/** Makes the group follow its form's reset, and keeps its entries in the form data current. */
export function useGroupForm(
  element: RefObject<HTMLElement | null>,
  core: GroupCore,
  rendered: ReadonlySet<string>,
  { name, form, disabled }: FormProps,
): void {
  useLayoutEffect(() => {
    const group = element.current!
    const root = group.getRootNode()
    const isOwn = ({ target }: Event) =>
      form === undefined
        ? target === group.closest('form')
        : (target as Element).getAttribute('id') === form

    function onReset(event: Event) {
      if (isOwn(event)) afterListeners(event, core.resetWithForm)
    }
    function onFormData(event: Event) {
      if (!name || disabled || !isOwn(event) || group.closest('fieldset:disabled')) return
      correct((event as FormDataEvent).formData, name, core, rendered)
    }

    root.addEventListener('reset', onReset, true)
    root.addEventListener('formdata', onFormData, true)
    return () => {
      root.removeEventListener('reset', onReset, true)
      root.removeEventListener('formdata', onFormData, true)
    }
  }, [element, core, rendered, name, form, disabled])
}
