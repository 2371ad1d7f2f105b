'use client'

export type { Noun } from './noun.js'
export { useToggle, useToggles, useToggles as default } from './use-toggles.js'
export * from './verbs.js'
