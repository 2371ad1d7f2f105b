import type { ReactNode, RefObject } from 'react'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useRefresh } from '../core/use-force-update.js'
import type { FormProps } from './form.js'
import type { GroupCore } from './group-core.js'

interface UpkeepProps extends FormProps {
  core: GroupCore
  element: RefObject<HTMLElement | null>
  on: ReadonlySet<string>
}

/**
 * The last child of a group. It renders once for any number of changed items, and then updates the
 * core. Until the core has the element, as on a server, it also renders the form's entries.
 */
export function Upkeep({ core, element, on, name, form, disabled }: UpkeepProps): ReactNode {
  const [renders, refresh] = useRefresh()

  useLayoutEffect(() => {
    // The group's ref is set after the effects of its children, so it takes a second render.
    refresh()
    return core.itemChanges.subscribe(refresh)
  }, [core, refresh])

  useLayoutEffect(() => {
    if (renders === 0) return
    if (element.current) core.connect(element.current)
    core.update()
  })

  if (renders > 0 || !name || disabled) return null
  return [...on].map((value) => (
    <input
      key={value}
      type="hidden"
      name={name}
      value={value}
      form={form}
      disabled={core.radios.has(value)}
      autoComplete="off"
      // A radio under Suspense may not have hydrated yet.
      suppressHydrationWarning
    />
  ))
}
