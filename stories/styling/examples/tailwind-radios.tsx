import { ToggleGroup } from 'toggle-kit'

export function TailwindRadios() {
  return (
    <ToggleGroup
      single
      defaultValue="Free"
      role="radiogroup"
      aria-label="Plan"
      className="space-y-2"
    >
      {['Free', 'Team'].map((plan) => (
        <label
          key={plan}
          className="flex items-center gap-3 rounded-lg border border-zinc-500/40 p-3 text-sm has-checked:border-current"
        >
          <ToggleGroup.Radio
            value={plan}
            className="size-5 shrink-0 appearance-none rounded-full border border-zinc-500 outline-offset-2 checked:border-6 checked:border-current"
          />
          {plan}
        </label>
      ))}
    </ToggleGroup>
  )
}
