'use client'

import { memo, useMemo, type ButtonHTMLAttributes, type ReactElement, type ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'
import { useApi } from '../core/use-api.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { useProvider, type Content } from '../toggle/provider.js'
import { useGroup } from './context.js'
import type { GroupCore } from './group-core.js'
import { ITEM } from './items.js'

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
  children?: ReactNode | ((toggle: ToggleApi) => ReactNode)
  /** The same as a function as children. It wins when both are given. */
  render?: ((toggle: ToggleApi) => ReactNode) | undefined
}

interface ItemProps {
  core: GroupCore
  value: string
  content: Content
  on: boolean
  defaultOn: boolean
  ownDisabled: boolean
  disabled: boolean
  readOnly: boolean
  heard: boolean
  /** `keepOne` keeps it from being turned off. */
  kept: boolean
}

/** Marks the item's controls. Its buttons share a tab stop; triggers and switches keep their own. */
function asItem(toggle: ToggleApi, core: GroupCore, value: string, kept: boolean): ToggleApi {
  function getButtonProps(props: ButtonHTMLAttributes<HTMLElement> = {}) {
    const own = { [ITEM]: value }
    if ('aria-expanded' in props) {
      if (kept) Object.assign(own, { 'aria-disabled': true })
    } else if (props.tabIndex === undefined && props.role !== 'switch') {
      const roving = core.roving.propsFor(value, props.disabled || toggle.disabled)
      return toggle.getButtonProps(Object.assign(own, props, roving))
    }
    return toggle.getButtonProps(Object.assign(own, props))
  }
  const getInputProps = (props?: object) => toggle.getInputProps({ [ITEM]: value, ...props })
  return { ...toggle, getButtonProps, getInputProps } as ToggleApi
}

// Memoised, since every item looks at the group's value when that changes.
const Item = /* @__PURE__ */ memo(function Item(props: ItemProps) {
  const { core, value, content, on, defaultOn, ownDisabled, disabled, readOnly, heard, kept } =
    props
  const toggle = useApi(
    { on, defaultOn, disabled, readOnly },
    {
      get: () => core.get().includes(value),
      seen: () => core.seen().includes(value),
      set: (next) => core.set([value], next),
      queue: core.queue,
      submits: core.submits,
      heard,
    },
    on,
  )

  // Not an insertion effect: React 18 skips the clean-up of those in a hidden tree.
  useLayoutEffect(() => {
    const unregister = core.items.register(value, ownDisabled)
    core.itemChanges.notify()
    return () => {
      unregister()
      core.itemChanges.notify()
    }
  }, [core, value, ownDisabled])

  const api = useMemo(() => asItem(toggle, core, value, kept), [toggle, core, value, kept])
  return useProvider(api, content)
})

/** Returns an element that provides one of the group's toggles to `content`. */
export function useItem(
  part: string,
  { value, disabled }: Pick<ToggleGroupItemProps, 'value' | 'disabled'>,
  content: Content,
): ReactElement {
  const group = useGroup(part)
  if (typeof value !== 'string') {
    throw new TypeError(`toggle-kit: ${part} needs a \`value\` that is a string.`)
  }
  const on = group.on.has(value)
  return (
    <Item
      core={group.core}
      value={value}
      content={content}
      on={on}
      defaultOn={group.onByDefault.has(value)}
      ownDisabled={!!disabled}
      disabled={disabled || group.disabled}
      readOnly={group.readOnly}
      heard={group.heard}
      kept={on && group.keepOne && group.on.size === 1}
    />
  )
}

/** Provides one of the group's toggles to the parts inside it. Renders no DOM. */
export function ToggleGroupItem(props: ToggleGroupItemProps): ReactElement {
  return useItem('<ToggleGroup.Item>', props, props.render ?? props.children)
}
