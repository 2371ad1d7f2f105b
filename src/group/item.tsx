'use client'

import {
  useInsertionEffect,
  useMemo,
  type ButtonHTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react'
import type { ToggleApi } from '../core/types.js'
import { useApi } from '../core/use-api.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { ToggleProvider, type Content } from '../toggle/provider.js'
import { useGroup } from './context.js'
import type { Roving } from './roving.js'

/** The props of `ToggleGroup.Item`. */
export interface ToggleGroupItemProps {
  /** What the group's value holds while this item is on. Unique in the group. */
  value: string
  /**
   * Disables this item alone.
   * @default false
   */
  disabled?: boolean | undefined
  /** Parts at any depth, or a function that gets the item's `ToggleApi`. */
  children?: Content
  /** The same as a function as children. It wins when both are given. */
  render?: ((toggle: ToggleApi) => ReactNode) | undefined
}

/** Makes the item's buttons share the group's tab stop. Triggers keep their own. */
function withRoving(toggle: ToggleApi, roving: Roving, value: string): ToggleApi {
  function getButtonProps(props: ButtonHTMLAttributes<HTMLElement> = {}) {
    if ('aria-expanded' in props || props.tabIndex !== undefined)
      return toggle.getButtonProps(props)
    const disabled = props.disabled || toggle.disabled
    return toggle.getButtonProps({ ...props, ...roving.propsFor(value, disabled) })
  }
  return { ...toggle, getButtonProps } as ToggleApi
}

export function Item(props: ToggleGroupItemProps & { part: string }): ReactElement {
  const { part, value, disabled = false } = props
  const group = useGroup(part)
  const { core, roving, itemsChanged } = group
  if (typeof value !== 'string') {
    throw new TypeError(`toggle-kit: ${part} needs a \`value\` that is a string.`)
  }

  const on = group.on.has(value)
  const toggle = useApi(
    {
      on,
      defaultOn: group.onByDefault.has(value),
      disabled: disabled || group.disabled,
      readOnly: group.readOnly,
    },
    {
      get: () => core.get().includes(value),
      set: (next) => core.set([value], next),
      queue: core.queue,
    },
    on,
  )

  // Before any layout effect, where ToggleGroup.All may act on a click from before hydration.
  useInsertionEffect(() => core.register(value, disabled), [core, value, disabled])
  useLayoutEffect(() => {
    itemsChanged()
    return itemsChanged
  }, [itemsChanged, value, disabled])

  // Every item renders when the group's value changes. The same element stops it going deeper.
  const api = useMemo(() => withRoving(toggle, roving, value), [toggle, roving, value])
  const content = props.render ?? props.children
  return useMemo(() => <ToggleProvider value={api}>{content}</ToggleProvider>, [api, content])
}

/** Provides one of the group's toggles to the parts inside it. Renders no DOM. */
export function ToggleGroupItem(props: ToggleGroupItemProps): ReactElement {
  return <Item {...props} part="<ToggleGroup.Item>" />
}
