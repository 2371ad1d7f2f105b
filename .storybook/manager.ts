import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import { addons } from 'storybook/manager-api'
import './history'
import { dark, light, type GlobalsEvent } from './themes'

addons.setConfig({ theme: light, sidebar: { showRoots: false } })

addons.register('toggle-kit/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }: GlobalsEvent) => {
    api.setOptions({ theme: globals.theme === 'dark' ? dark : light })
  })
})
