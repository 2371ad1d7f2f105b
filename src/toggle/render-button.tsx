import { clsx } from 'clsx'
import type { Attributes, ButtonHTMLAttributes, ReactElement, RefCallback, RefObject } from 'react'
import type { ToggleApi } from '../core/types.js'
import { checkRenderIsFunction } from '../core/warnings.js'
import { markHeldByApp } from './held-by-app.js'

// The obsolete `color` attribute is left out, because many design systems have a `color` prop of
// their own, and its type would clash.
/** What a button part passes to `render`. It can be spread on a `<button>`, an `<a>` or a `<div>`. */
export interface ToggleRenderProps
  extends Attributes, Omit<ButtonHTMLAttributes<HTMLElement>, 'color'> {
  /** The part's ref. */
  ref?:
    | RefCallback<HTMLElement>
    | RefObject<(HTMLButtonElement & HTMLAnchorElement & HTMLDivElement) | null>
    | null
    | undefined
}

/** Renders a button part: the app's own element if it gave `render`, or else a `<button>`. */
export function renderButton(
  render: ((props: ToggleRenderProps, toggle: ToggleApi) => ReactElement) | undefined,
  props: ToggleRenderProps,
  toggle: ToggleApi,
  kitClassName: string,
): ReactElement {
  if (!render) return <button {...props} className={clsx(kitClassName, props.className)} />
  if (process.env.NODE_ENV !== 'production') checkRenderIsFunction(render, 'Button')
  // A `render` that declares only `props` cannot read the toggle. `(...args)` has a length of 0.
  const takesToggle = render.length !== 1
  return render(props, takesToggle ? markHeldByApp(toggle) : toggle)
}
