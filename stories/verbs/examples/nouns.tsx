import { close, open, useToggles } from 'toggle-kit/verbs'

export function Sidebar() {
  const { sidebar } = useToggles({ sidebar: true })
  return sidebar.isOpen ? (
    <button onClick={() => close(sidebar)}>Close</button>
  ) : (
    <button onClick={() => open(sidebar)}>Open</button>
  )
}
