// The parent that a part needs.
import { Toggle, ToggleGroup } from 'toggle-kit'

export const inToggle = (part, props) => <Toggle {...props}>{part}</Toggle>

export const inGroup = (part, props) => <ToggleGroup {...props}>{part}</ToggleGroup>
