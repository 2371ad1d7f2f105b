import { Accordion, Switch, Toggle, ToggleGroup } from 'toggle-kit'

const TOPICS = ['Mentions of your name', 'Replies in your threads', 'New releases']
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri']

const css = `
  .settings { display: flex; flex-flow: row wrap; gap: 0; width: 46rem; max-width: 100%;
    border: 1px solid #8885; border-radius: 1rem; overflow: clip }
  .settings > * { flex: 1 1 17rem; min-width: 0; padding: 1.25rem; box-shadow: -1px -1px #8885 }
  .settings > header { display: flex; flex-basis: 100%; align-items: center; gap: 1rem;
    justify-content: space-between; background: #8881 }
  .settings > section { gap: 1rem }
  .days > * { flex: 1; min-width: 0; padding-inline: 0 }
`

const Topics = () => (
  <section>
    <ToggleGroup multiple defaultValue={TOPICS.slice(0, 2)} aria-label="Topics">
      <ToggleGroup.All>
        <strong>Tell me about everything</strong>
      </ToggleGroup.All>
      {TOPICS.map((topic) => (
        <ToggleGroup.Checkbox key={topic} value={topic}>
          {topic}
        </ToggleGroup.Checkbox>
      ))}
    </ToggleGroup>
    <Switch defaultChecked>Play a sound</Switch>
  </section>
)

const Delivery = () => (
  <section>
    <ToggleGroup
      single
      defaultValue="Email"
      role="radiogroup"
      aria-label="Send by"
      className="tk-segments"
    >
      {['Email', 'Push', 'Both'].map((way) => (
        <ToggleGroup.Radio key={way} value={way}>
          {way}
        </ToggleGroup.Radio>
      ))}
    </ToggleGroup>
    <Accordion defaultValue="digest">
      <Accordion.Item value="digest">
        <Accordion.Trigger>Digest days</Accordion.Trigger>
        <Accordion.Panel>
          <ToggleGroup multiple defaultValue={['Mon', 'Thu']} aria-label="Days" className="days">
            {DAYS.map((day) => (
              <ToggleGroup.Button key={day} value={day}>
                {day}
              </ToggleGroup.Button>
            ))}
          </ToggleGroup>
        </Accordion.Panel>
      </Accordion.Item>
      <Accordion.Item value="quiet">
        <Accordion.Trigger>Quiet hours</Accordion.Trigger>
        <Accordion.Panel>
          <Switch defaultChecked>Nothing from 22:00 to 7:00</Switch>
        </Accordion.Panel>
      </Accordion.Item>
    </Accordion>
  </section>
)

export function NotificationSettings() {
  return (
    <article className="settings">
      <style>{css}</style>
      <Toggle>
        <header>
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
    </article>
  )
}
