import './fast-refresh.js'
import '@testing-library/jest-dom/vitest'
import { cleanup, configure } from '@testing-library/react'
import { afterEach } from 'vitest'
import './console.js'

configure({ reactStrictMode: true })
globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)
