import type {
  ComponentPropsWithoutRef,
  HTMLAttributes,
  ReactElement,
  RefAttributes,
  RefCallback,
} from 'react'

// The obsolete `color` attribute is left out, as many design systems have a `color` prop of their own.
/** What a group passes to `render`. It can be spread on a `<tr>`, a `<tbody>`, a `<ul>` or a `<div>`. */
export interface ToggleGroupRenderProps extends Omit<HTMLAttributes<HTMLElement>, 'color'> {
  /** The group's ref, through which it finds its items. */
  ref: RefCallback<HTMLElement>
}

/** The props of a `<ToggleGroup>` whose value is an array: these, and those of a `<div>`. */
export interface ToggleGroupProps<Value extends string = string> extends Omit<
  ComponentPropsWithoutRef<'div'>,
  'defaultValue'
> {
  /** The values that are on. Giving it makes the group controlled. */
  value?: readonly Value[] | undefined
  /** The values to start with, and to return to when the form is reset. @default [] */
  defaultValue?: readonly Value[] | undefined
  /** Called once for each change, with all the values that are now on. */
  onValueChange?: ((value: Value[]) => void) | undefined
  /** Leave it out for an array. A `single` group takes `ToggleGroupSingleProps` instead. */
  single?: false | undefined
  /** Lets several items be on at once. @default false */
  multiple?: boolean | undefined
  /** Keeps the last item that is on from being turned off. @default false */
  keepOne?: boolean | undefined
  /** Disables every item. @default false */
  disabled?: boolean | undefined
  /** Makes every item read-only. @default false */
  readOnly?: boolean | undefined
  /** Blocks the form's submit until a radio or at least one checkbox is on. @default false */
  required?: boolean | undefined
  /** A row or a column, and the buttons' arrow keys. Unset, buttons make a row and labels a column. */
  orientation?: 'horizontal' | 'vertical' | undefined
  /** The name under which the form gets one entry for each value that is on. */
  name?: string | undefined
  /** The id of the form, when the group is not inside it. */
  form?: string | undefined
  /** With `multiple`, a press with Shift sets a range of checkboxes. Pass the values in order, or `true` for the page's order. @default false */
  shiftSelect?: boolean | readonly string[] | undefined
  /** Returns your own element to use as the group. Spread `props` on it. */
  render?: ((props: ToggleGroupRenderProps) => ReactElement) | undefined
}

type ValueProp = 'value' | 'defaultValue' | 'onValueChange'

/** The props of a `<ToggleGroup single>`: these, and the other props of a group. */
export interface ToggleGroupSingleProps<Value = string> extends Omit<
  ToggleGroupProps,
  ValueProp | 'single' | 'multiple'
> {
  /** Makes the value one string, or `null`, instead of an array. */
  single: true
  /** Cannot be combined with `single`. */
  multiple?: false | undefined
  /** The value that is on, or `null` for none. Giving it makes the group controlled. */
  value?: (Value & string) | null | undefined
  /** The value to start with, and to return to when the form is reset. @default null */
  defaultValue?: (Value & string) | null | undefined
  /** Called once for each change, with the value that is now on, or `null` for none. */
  onValueChange?: ((value: Value | null) => void) | undefined
}

export type AnyGroupProps = ToggleGroupProps | ToggleGroupSingleProps

/** With `keepOne`, a group that starts with a value never reports `null`. */
type KeepOneProps<Value> = Omit<ToggleGroupSingleProps<Value>, 'onValueChange'> & {
  keepOne: true
  onValueChange?: ((value: Value) => void) | undefined
} & ({ value: string } | { defaultValue: string; value?: undefined })

type UncontrolledArrayProps<Value> = Omit<ToggleGroupProps, ValueProp> & {
  value?: undefined
  defaultValue?: readonly (Value & string)[] | undefined
  onValueChange?: ((value: Value[]) => void) | undefined
}

/** TypeScript prints this name when a handler does not take `null`. */
type AcceptNullOrAddKeepOne<Value> = (value: Value | null) => void

type PropsForErrorMessages<Value, Single> = Omit<
  ToggleGroupSingleProps<Value>,
  'single' | 'onValueChange'
> & {
  single: Single
  onValueChange?: AcceptNullOrAddKeepOne<NoInfer<Value>> | undefined
}

type DivRef = RefAttributes<HTMLDivElement>

/** The type of `ToggleGroupRoot`, which infers the type of its values from its props. */
export interface ToggleGroupComponent {
  // With `Value extends string`, defaultValue="list" would make 'list' the only possible value.
  <Value = string>(props: KeepOneProps<Value> & DivRef): ReactElement
  <Value = string>(props: ToggleGroupSingleProps<Value> & DivRef): ReactElement
  <Value = string>(props: UncontrolledArrayProps<Value> & DivRef): ReactElement
  <Value extends string = string>(
    props: (ToggleGroupProps<Value> | ToggleGroupSingleProps<Value>) & DivRef,
  ): ReactElement
  // `ComponentProps<typeof ToggleGroup>` reads the last overload, and so does each type error.
  <Value extends string = string, Single = false>(
    props: ([Single] extends [true]
      ? PropsForErrorMessages<Value, Single>
      : ToggleGroupProps<Value>) &
      DivRef,
  ): ReactElement
}
