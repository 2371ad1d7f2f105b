'use client'

export * from './exports.js'
export { Toggle } from './toggle.js'
