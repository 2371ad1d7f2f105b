import { SwitchButton, SwitchField } from 'react-aria-components'

export default function Subject({ name, on, onChange }) {
  return (
    <SwitchField aria-label={name} name={name} isSelected={on} onChange={onChange}>
      <SwitchButton>
        <div />
      </SwitchButton>
    </SwitchField>
  )
}
