'use client'

export * from './exports.js'
export { Accordion } from './compound/accordion.js'
export { Toggle } from './compound/toggle.js'
export { ToggleGroup } from './compound/toggle-group.js'
