'use client'

import { memo, useMemo, type ButtonHTMLAttributes, type ReactElement, type ReactNode } from 'react'
import type { ToggleApi } from '../core/types.js'
import { GROUP } from '../core/use-api.js'
import { useLayoutEffect } from '../core/use-layout-effect.js'
import { checkItemValue } from '../selection/checks.js'
import { getItemState, isTrigger, useItemToggle, type ItemState } from '../selection/item.js'
import type { ButtonKind } from '../toggle/context.js'
import { useProviderElement, type Content } from '../toggle/provider.js'
import { useGroupContext } from './context.js'
import type { GroupCore } from './group-core.js'
import { ITEM_ATTRIBUTE } from './items.js'

/** The props of `ToggleGroup.Item`. */
export interface ToggleGroupItemProps {
  /** What the group's value holds while this item is on. Unique in the group. */
  value: string
  /** Disables this item alone. @default false */
  disabled?: boolean | undefined
  /** Parts at any depth, or a function that gets the item's `ToggleApi`. */
  children?: ReactNode | ((toggle: ToggleApi) => ReactNode)
  /** The same as a function as children. It wins when both are given. */
  render?: ((toggle: ToggleApi) => ReactNode) | undefined
}

interface ItemProps extends ItemState {
  core: GroupCore
  content: Content
  isItemDisabled: boolean
  isItemReadOnly: boolean
  isGroupDisabled: boolean
  isGroupReadOnly: boolean
}

/** Wraps the prop getters, so that the group can find the item's controls in the DOM. */
function createItemApi(toggle: ToggleApi, core: GroupCore, value: string, isKeptOn: boolean) {
  function getButtonProps(props: ButtonHTMLAttributes<HTMLElement> = {}, kind?: ButtonKind) {
    // The header of a section has its own tab stop.
    const isHeader = isTrigger(props, kind)
    const sharesTabStop = !isHeader && props.role !== 'switch' && props.tabIndex === undefined
    return toggle.getButtonProps<object>(
      Object.assign(
        { [ITEM_ATTRIBUTE]: value },
        isHeader && isKeptOn && { 'aria-disabled': true },
        props,
        sharesTabStop && core.rovingFocus.getButtonProps(value, props.disabled || toggle.disabled),
      ),
    )
  }
  const getInputProps = (props?: object) =>
    toggle.getInputProps({ [ITEM_ATTRIBUTE]: value, ...props })
  return { ...toggle, getButtonProps, getInputProps, [GROUP]: core } as ToggleApi
}

// Every item reads the group's context, and so renders on every change. `memo` stops that here
// for the items whose own state is the same.
const Item = /* @__PURE__ */ memo(function Item(props: ItemProps) {
  const { core, value, isKeptOn } = props
  const { isItemDisabled, isItemReadOnly, isGroupDisabled, isGroupReadOnly } = props
  const toggle = useItemToggle(core, props, isItemDisabled || isGroupDisabled, isGroupReadOnly)

  // An insertion effect would leak: React 18 skips its cleanup when Suspense has hidden the item.
  useLayoutEffect(() => {
    const unregister = core.items.register(value, {
      disabled: isItemDisabled,
      readOnly: isItemReadOnly,
    })
    core.itemMountChanged.notify()
    return () => {
      unregister()
      core.itemMountChanged.notify()
    }
  }, [core, value, isItemDisabled, isItemReadOnly])

  const itemApi = useMemo(
    () => createItemApi(toggle, core, value, isKeptOn),
    [toggle, core, value, isKeptOn],
  )
  return useProviderElement(itemApi, props.content)
})

/** Returns an element that provides one of the group's toggles to `content`. */
export function useItemElement(
  partName: string,
  { value, disabled, readOnly }: { value: string; disabled?: unknown; readOnly?: unknown },
  content: Content,
): ReactElement {
  const group = useGroupContext(partName)
  checkItemValue(partName, value)
  return (
    <Item
      {...getItemState(group, value)}
      core={group.core}
      content={content}
      isItemDisabled={!!disabled}
      isItemReadOnly={!!readOnly}
      isGroupDisabled={group.disabled}
      isGroupReadOnly={group.readOnly}
    />
  )
}

/** Provides one of the group's toggles to the parts inside it. Renders no DOM. */
export function ToggleGroupItem(props: ToggleGroupItemProps): ReactElement {
  return useItemElement('<ToggleGroup.Item>', props, props.render ?? props.children)
}
