'use client'

import { Toggle, useThemeToggle } from 'toggle-kit'

export function Theme() {
  return (
    <Toggle.Provider value={useThemeToggle()}>
      <Toggle.Switch aria-label="Dark mode" />
    </Toggle.Provider>
  )
}
