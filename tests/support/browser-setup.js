import { cleanup, configure } from '@testing-library/react'
import 'toggle-kit/styles.css'
import { afterEach, beforeEach } from 'vitest'
import './console.js'

configure({ reactStrictMode: true })
// Real input arrives outside act(), and React schedules its work as it does in an app.
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false))
afterEach(cleanup)
