import { createElement, useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { Document, pageOf } from './apps.jsx'

function Page() {
  useEffect(() => void (window.hydrated = true))
  return pageOf(location).body
}

window.reports = []
window.hydrate = () =>
  void (location.pathname === '/document'
    ? hydrateRoot(document, createElement(Document))
    : hydrateRoot(document.querySelector('main'), createElement(Page)))
// For the test in which the browser restores a value only after hydration.
if (sessionStorage.hydrateAtOnce) window.hydrate()
