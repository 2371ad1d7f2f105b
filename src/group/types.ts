import type { ComponentPropsWithoutRef } from 'react'

/** The props of `<ToggleGroup>`: these, and those of a `<div>`. */
export interface ToggleGroupProps<Value extends string = string> extends Omit<
  ComponentPropsWithoutRef<'div'>,
  'defaultValue'
> {
  /** The values that are on. Giving it makes the group controlled. */
  value?: readonly Value[] | undefined
  /**
   * The values to start with, and to return to when the form is reset.
   * @default []
   */
  defaultValue?: readonly Value[] | undefined
  /** Called once for each change, with all the values that are now on. */
  onValueChange?: ((value: Value[]) => void) | undefined
  /**
   * Lets several items be on at once.
   * @default false
   */
  multiple?: boolean | undefined
  /**
   * Keeps the last item that is on from being turned off.
   * @default false
   */
  keepOne?: boolean | undefined
  /**
   * Disables every item.
   * @default false
   */
  disabled?: boolean | undefined
  /**
   * Makes every item read-only.
   * @default false
   */
  readOnly?: boolean | undefined
  /**
   * Which pair of arrow keys moves focus between the buttons.
   * @default horizontal
   */
  orientation?: 'horizontal' | 'vertical' | undefined
  /** The name under which the form gets one entry for each value that is on. */
  name?: string | undefined
  /** The id of the form, when the group is not inside it. */
  form?: string | undefined
}
