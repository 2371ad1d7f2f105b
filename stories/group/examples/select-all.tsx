import { Toggle, ToggleGroup, type ToggleGroupProps } from 'toggle-kit'

const TOPICS = ['Mentions', 'Replies', 'Weekly digest', 'Text messages']

export function Notifications(props: ToggleGroupProps) {
  return (
    <ToggleGroup
      {...props}
      multiple
      name="notify"
      defaultValue={['Mentions']}
      className="card"
      aria-label="Notifications"
    >
      <label className="setting">
        <strong>All notifications</strong> <ToggleGroup.All />
      </label>
      {TOPICS.map((topic) => (
        <ToggleGroup.Item key={topic} value={topic} disabled={topic === 'Text messages'}>
          <label className="setting">
            {topic} <Toggle.Switch />
          </label>
        </ToggleGroup.Item>
      ))}
    </ToggleGroup>
  )
}
