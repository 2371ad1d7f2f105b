import { Checkbox } from 'toggle-kit'

export function Terms() {
  return (
    <label>
      <Checkbox name="terms" required /> I accept the terms
    </label>
  )
}
