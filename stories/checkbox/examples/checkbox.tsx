import { Checkbox } from 'toggle-kit'

export function Terms() {
  return (
    <Checkbox name="terms" required>
      I accept the terms
    </Checkbox>
  )
}
