'use client'

export * from './exports.js'
export { Toggle } from './toggle/toggle.js'
export { ToggleGroup } from './group/toggle-group.js'
