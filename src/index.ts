'use client'

export * from './exports.js'
export { Toggle } from './compound/toggle.js'
export { ToggleGroup } from './compound/toggle-group.js'
