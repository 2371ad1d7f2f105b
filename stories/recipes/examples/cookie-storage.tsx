import { Toggle, usePersistedToggle, type ToggleStorage } from 'toggle-kit'

const YEAR = 365 * 24 * 60 * 60

function setCookie(key: string, text: string, seconds: number) {
  document.cookie = `${encodeURIComponent(key)}=${text}; max-age=${seconds}; path=/; samesite=lax`
}

const cookies: ToggleStorage = {
  getItem(key) {
    const start = `${encodeURIComponent(key)}=`
    const cookie = document.cookie.split('; ').find((it) => it.startsWith(start))
    return cookie?.slice(start.length)
  },
  setItem: (key, text) => setCookie(key, text, YEAR),
  removeItem: (key) => setCookie(key, '', 0),
}

export function Sidebar() {
  return (
    <Toggle.Provider value={usePersistedToggle('sidebar', { storage: cookies })}>
      <Toggle.Switch>Show the sidebar</Toggle.Switch>
    </Toggle.Provider>
  )
}
