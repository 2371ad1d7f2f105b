import type {
  ComponentPropsWithoutRef,
  HTMLAttributes,
  ReactElement,
  RefAttributes,
  RefCallback,
} from 'react'

// The obsolete `color` attribute is left out, as many design systems have a `color` prop of their own.
/** What an accordion passes to `render`. It can be spread on a `<ul>`, a `<tbody>` or a `<div>`. */
export interface AccordionRenderProps extends Omit<HTMLAttributes<HTMLElement>, 'color'> {
  /** The accordion's ref, if it was given one. */
  ref?: RefCallback<HTMLElement>
}

/** The props of an `<Accordion>` that has at most one section open: these, and those of a `<div>`. */
export interface AccordionProps<Value = string> extends Omit<
  ComponentPropsWithoutRef<'div'>,
  'defaultValue'
> {
  /** The section that is open, or `null` for none. Giving it makes the accordion controlled. */
  value?: (Value & string) | null | undefined
  /** The section that is open at first. @default null */
  defaultValue?: (Value & string) | null | undefined
  /** Called once for each change, with the section that is now open, or `null` for none. */
  onValueChange?: ((value: Value | null) => void) | undefined
  /** Lets several sections be open at once, and makes each value an array. @default false */
  multiple?: false | undefined
  /** Keeps the last open section from being closed. @default false */
  keepOne?: boolean | undefined
  /** Disables every section. @default false */
  disabled?: boolean | undefined
  /** Returns your own element to use as the accordion, with no class. Spread `props` on it. */
  render?: ((props: AccordionRenderProps) => ReactElement) | undefined
}

/** The props of an `<Accordion multiple>`: these, and the other props of an accordion. */
export interface AccordionMultipleProps<Value = string> extends Omit<
  AccordionProps,
  'value' | 'defaultValue' | 'onValueChange' | 'multiple'
> {
  /** Lets several sections be open at once. */
  multiple: true
  /** The sections that are open. Giving it makes the accordion controlled. */
  value?: readonly (Value & string)[] | undefined
  /** The sections that are open at first. @default [] */
  defaultValue?: readonly (Value & string)[] | undefined
  /** Called once for each change, with all the sections that are now open. */
  onValueChange?: ((value: Value[]) => void) | undefined
}

export type AnyAccordionProps = AccordionProps | AccordionMultipleProps

// A group has helper types like those below. They are not shared, because TypeScript cannot write
// an app's declarations with a type that one file exports and the package does not.

/** With `keepOne`, an accordion that starts with a value never reports `null`. */
type KeepOneProps<Value> = Omit<AccordionProps<Value>, 'onValueChange'> & {
  keepOne: true
  onValueChange?: ((value: Value) => void) | undefined
} & ({ value: string } | { defaultValue: string; value?: undefined })

/** TypeScript prints this name when a handler does not take `null`. */
type AcceptNullOrAddKeepOne<Value> = (value: Value | null) => void

type PropsForErrorMessages<Value> = Omit<AccordionProps<Value>, 'onValueChange'> & {
  onValueChange?: AcceptNullOrAddKeepOne<NoInfer<Value>> | undefined
}

type ArrayProps<Value, Multiple> = Omit<AccordionMultipleProps<Value>, 'multiple'> & {
  multiple: Multiple
}

type DivRef = RefAttributes<HTMLDivElement>

/** The type of `Accordion`, which infers the type of its values from its props. */
export interface AccordionComponent {
  // With `Value extends string`, defaultValue="faq" would make 'faq' the only possible value.
  <Value = string>(props: KeepOneProps<Value> & DivRef): ReactElement
  <Value = string>(props: AccordionProps<Value> & DivRef): ReactElement
  <Value = string>(props: AccordionMultipleProps<Value> & DivRef): ReactElement
  <Value extends string = string>(
    props: (AccordionProps<Value> | AccordionMultipleProps<Value>) & DivRef,
  ): ReactElement
  // `ComponentProps<typeof Accordion>` reads the last overload, and so does each type error.
  <Value extends string = string, Multiple = false>(
    props: ([Multiple] extends [true]
      ? ArrayProps<Value, Multiple>
      : PropsForErrorMessages<Value>) &
      DivRef,
  ): ReactElement
}
