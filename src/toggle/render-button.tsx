import { clsx } from 'clsx'
import type { ComponentPropsWithRef, ReactElement } from 'react'
import type { ToggleApi } from '../core/types.js'

// The obsolete `color` attribute is left out, because many design systems have a `color` prop of
// their own, and its type would clash.
type ButtonProps = Omit<ComponentPropsWithRef<'button'>, 'color'>

export type RenderButton = (props: ButtonProps, toggle: ToggleApi) => ReactElement

/** Renders a button part: the app's own element if it gave `render`, or else a `<button>`. */
export function renderButton(
  render: RenderButton | undefined,
  props: ButtonProps,
  toggle: ToggleApi,
  kitClassName: string,
): ReactElement {
  if (!render) return <button {...props} className={clsx(kitClassName, props.className)} />
  if (process.env.NODE_ENV !== 'production' && typeof render !== 'function') {
    throw new TypeError(
      'toggle-kit: `render` must be a function. ' +
        'Write render={(props) => <Button {...props} />}, not render={<Button />}.',
    )
  }
  return render(props, toggle)
}
