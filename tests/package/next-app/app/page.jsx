// A server component: the dotted parts are written here directly.
import {
  Accordion,
  Checkbox,
  Field,
  Fieldset,
  Switch,
  Toggle,
  ToggleGroup,
  Toolbar,
} from 'toggle-kit'
import { Toggle as Mini } from 'toggle-kit/mini'
import { Theme } from './theme'

export default function Page() {
  return (
    <main>
      <Toggle>
        <Toggle.On>Alerts are on</Toggle.On>
        <Toggle.Off>Alerts are off</Toggle.Off>
        <Toggle.Switch aria-label="Alerts" />
        <Toggle.Button>Flip</Toggle.Button>
      </Toggle>
      <Toggle>
        <Toggle.Trigger>More</Toggle.Trigger>
        <Toggle.Panel>Details</Toggle.Panel>
      </Toggle>
      <Toggle>
        <Toggle.Trigger>Help</Toggle.Trigger>
        <Toggle.Panel id="help">Advice</Toggle.Panel>
      </Toggle>
      <ToggleGroup multiple defaultValue={['a']}>
        <ToggleGroup.All />
        <ToggleGroup.Button value="a">First</ToggleGroup.Button>
        <ToggleGroup.Item value="b">
          <Toggle.Button>Second</Toggle.Button>
        </ToggleGroup.Item>
      </ToggleGroup>
      <Accordion>
        <Accordion.Item value="shipping">
          <Accordion.Trigger>Shipping</Accordion.Trigger>
          <Accordion.Panel>Two working days</Accordion.Panel>
        </Accordion.Item>
      </Accordion>
      <Switch aria-label="Wi-Fi" />
      <ToggleGroup name="view" defaultValue={['list']}>
        <ToggleGroup.Radio value="list" aria-label="List" />
        <ToggleGroup.Radio value="grid" aria-label="Grid" />
      </ToggleGroup>
      <Checkbox aria-label="Terms" />
      <Toggle children={<Toggle.Checkbox aria-label="Gift" />} />
      <ToggleGroup
        multiple
        name="topic"
        children={<ToggleGroup.Checkbox value="news" aria-label="News" />}
      />
      <Fieldset label="Storage" error="No room">
        <Field label="Backups" description={<b>At two</b>} children={<Switch />} />
      </Fieldset>
      <Mini>
        <Mini.On>Captions are on</Mini.On>
        <Mini.Button>Subtitles</Mini.Button>
        <Toggle.Trigger>Languages</Toggle.Trigger>
        <Toggle.Panel id="languages">Welsh</Toggle.Panel>
      </Mini>
      <Toolbar aria-label="Tools">
        <button>Undo</button>
        <button>Redo</button>
      </Toolbar>
      <Theme />
    </main>
  )
}
