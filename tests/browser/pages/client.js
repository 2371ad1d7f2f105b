import { createElement, useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { pageOf } from './apps.jsx'

function Page() {
  useEffect(() => void (window.hydrated = true))
  return pageOf(location).body
}

window.reports = []
window.hydrate = () => void hydrateRoot(document.querySelector('main'), createElement(Page))
// For the test in which the browser restores a value only after hydration.
if (sessionStorage.hydrateAtOnce) window.hydrate()
