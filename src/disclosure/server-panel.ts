// The server entry exports the panel from here, so that importing it lets `<Toggle>` recognise it.
import { registerPanel } from '../toggle/server-root.js'
import { TogglePanel as ClientPanel } from './panel.js'

export const TogglePanel = registerPanel(ClientPanel)
