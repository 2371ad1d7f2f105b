import { create } from 'storybook/theming'

const brand = {
  brandTitle: 'toggle-kit',
  fontBase: 'Inter, system-ui, sans-serif',
  fontCode: 'ui-monospace, Menlo, Consolas, monospace',
  appBorderRadius: 8,
}

export const light = create({ ...brand, base: 'light', colorSecondary: '#4f63e6' })

export const dark = create({
  ...brand,
  base: 'dark',
  colorSecondary: '#8c9bff',
  appBg: '#111113',
  appContentBg: '#18181b',
  appPreviewBg: '#18181b',
  barBg: '#18181b',
})

export interface GlobalsEvent {
  globals: { theme?: string }
}
