// `indeterminate` has no attribute, so React cannot render it, and the browser clears it on every
// click. The kit renders `data-mixed`, and copies that to the property.

const handleClick = (event: Event) => syncIndeterminate(event.target as HTMLInputElement)

/** Call this after each render of a checkbox that can be mixed. */
export function syncIndeterminate(checkbox: HTMLInputElement): void {
  checkbox.indeterminate = checkbox.hasAttribute('data-mixed')
  if (checkbox.indeterminate) checkbox.addEventListener('click', handleClick)
}
