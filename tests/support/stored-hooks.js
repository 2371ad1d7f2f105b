// Each hook that remembers a value, as a toggle, with the texts that it stores for on and off.
import { usePersistedGroup, usePersistedToggle } from 'toggle-kit'

const groupAsToggle = (onValue, offValue) => ({
  useStored(key, { onToggle, ...options } = {}) {
    const { value, set, reset } = usePersistedGroup(key, { defaultValue: offValue, ...options })
    const on = String(value) === String(onValue)
    function toggle() {
      set(on ? offValue : onValue)
      onToggle?.(!on)
    }
    return { on, toggle, reset }
  },
  ON: JSON.stringify(onValue),
  OFF: JSON.stringify(offValue),
})

export const STORED_HOOKS = Object.entries({
  usePersistedToggle: { useStored: usePersistedToggle, ON: 'true', OFF: 'false' },
  'usePersistedGroup with one value': groupAsToggle('grid', null),
  'usePersistedGroup with an array': groupAsToggle(['name'], []),
})
