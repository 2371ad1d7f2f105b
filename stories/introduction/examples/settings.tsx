import { Switch, Toggle, ToggleGroup } from 'toggle-kit'

const TOPICS = {
  Mentions: 'When someone writes your name',
  Replies: 'In threads that you follow',
  Releases: 'At most once a month',
}
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri']

function Topics() {
  return (
    <ToggleGroup
      multiple
      defaultValue={['Mentions', 'Replies']}
      aria-label="Topics"
      className="rows"
    >
      <label className="setting">
        <strong>Tell me about</strong> <ToggleGroup.All aria-label="Tell me about everything" />
      </label>
      {Object.entries(TOPICS).map(([topic, hint]) => (
        <ToggleGroup.Item key={topic} value={topic}>
          <label className="setting">
            <span>
              {topic} <small>{hint}</small>
            </span>
            <Toggle.Switch />
          </label>
        </ToggleGroup.Item>
      ))}
    </ToggleGroup>
  )
}

function Delivery() {
  return (
    <div className="rows">
      <div className="setting">
        <strong>Send by</strong>
        <ToggleGroup single keepOne defaultValue="Email" aria-label="Send by">
          {['Email', 'Push', 'Both'].map((way) => (
            <label key={way}>
              <ToggleGroup.Radio value={way} /> {way}
            </label>
          ))}
        </ToggleGroup>
      </div>
      <ToggleGroup single defaultValue="digest" aria-label="Delivery">
        <ToggleGroup.Item value="digest">
          <Toggle.Trigger>Digest days</Toggle.Trigger>
          <Toggle.Panel>
            <ToggleGroup multiple defaultValue={['Mon', 'Thu']} aria-label="Days" className="days">
              {DAYS.map((day) => (
                <ToggleGroup.Button key={day} value={day}>
                  {day}
                </ToggleGroup.Button>
              ))}
            </ToggleGroup>
          </Toggle.Panel>
        </ToggleGroup.Item>
        <ToggleGroup.Item value="quiet">
          <Toggle.Trigger>Quiet hours</Toggle.Trigger>
          <Toggle.Panel>
            <label className="setting">
              Nothing from 22:00 to 7:00 <Switch defaultChecked />
            </label>
          </Toggle.Panel>
        </ToggleGroup.Item>
      </ToggleGroup>
    </div>
  )
}

export function NotificationSettings() {
  return (
    <section className="screen">
      <Toggle>
        <header className="setting">
          <div>
            <h2>Notifications</h2>
            <Toggle.Off>
              <small>Choose what reaches you, and when.</small>
            </Toggle.Off>
            <Toggle.On>
              <small>Paused. Nothing is sent for now.</small>
            </Toggle.On>
          </div>
          <Toggle.Button>Pause</Toggle.Button>
        </header>
      </Toggle>
      <Topics />
      <Delivery />
    </section>
  )
}
