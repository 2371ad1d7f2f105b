import { GLOBALS_UPDATED, STORY_PREPARED } from 'storybook/internal/core-events'
import { SNIPPET_RENDERED } from 'storybook/internal/docs-tools'
import { addons } from 'storybook/manager-api'
import { trackHistory } from './reading-place'
import { dark, light, type GlobalsEvent } from './themes'

const CODE_PANEL = 'storybook/docs/panel'
const CONTROLS_PANEL = 'addon-controls'
const ACCESSIBILITY_PANEL = 'storybook/a11y/panel'

trackHistory()

addons.setConfig({
  theme: light,
  sidebar: { showRoots: false },
  // The demos are small, and the default height shows a dozen lines of code or five controls.
  layout: { bottomPanelHeight: Math.round(innerHeight / 2) },
})

addons.register('toggle-kit/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }: GlobalsEvent) => {
    api.setOptions({ theme: globals.theme === 'dark' ? dark : light })
  })
})

// Storybook keeps the last tab even for a story that lacks it, and then shows an empty panel. Its
// `selectedPanel` parameter does not help, because it is read before a new story has loaded.
addons.register('toggle-kit/panel', (api) => {
  api.on(STORY_PREPARED, ({ parameters }: { parameters: { controls?: { disable?: boolean } } }) => {
    // Every story has this tab, and a visitor who chose it is checking one story after another.
    if (api.getSelectedPanel() === ACCESSIBILITY_PANEL) return
    api.setSelectedPanel(parameters.controls?.disable ? CODE_PANEL : CONTROLS_PANEL)
  })
})

// A playground sends its code once, and a Code panel that mounts later, as on a phone, misses it.
// So the code is kept in the story's parameters, as `originalSource`, which a panel shows only until
// newer code is sent. A `code` parameter would outrank that, and a phone's panel reads it only once.
addons.register('toggle-kit/code', (api) => {
  api.on(SNIPPET_RENDERED, ({ id, source }: { id: string; source?: string }) => {
    const parameters = api.getData(id)?.parameters
    if (!parameters) return
    const docs = {
      ...parameters.docs,
      source: { ...parameters.docs?.source, originalSource: source },
    }
    void api.updateStory(id, { parameters: { ...parameters, docs } })
  })
})
