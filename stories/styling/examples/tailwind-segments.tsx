import { ToggleGroup } from 'toggle-kit'

export function TailwindSegments() {
  return (
    <ToggleGroup
      single
      defaultValue="Week"
      role="radiogroup"
      aria-label="Period"
      className="inline-flex rounded-lg bg-zinc-500/15 p-1 text-sm font-medium"
    >
      {['Day', 'Week', 'Month'].map((period) => (
        <label
          key={period}
          className="relative cursor-pointer rounded-md px-3 py-1 has-checked:bg-white has-checked:shadow-sm has-focus-visible:outline-2 has-disabled:opacity-50 dark:has-checked:bg-zinc-700 forced-colors:has-checked:underline"
        >
          <ToggleGroup.Radio
            value={period}
            className="absolute start-0 top-0 h-full w-3 opacity-0"
          />
          {period}
        </label>
      ))}
    </ToggleGroup>
  )
}
