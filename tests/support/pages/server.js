import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { Document, pageOf } from './apps.jsx'

export function html(url) {
  if (url.pathname === '/document')
    return `<!doctype html>${renderToString(createElement(Document))}`
  const page = pageOf(url)
  if (!page) return '<!doctype html><title>Elsewhere</title>'
  return `<!doctype html>
    <head><meta charset="utf-8"><link rel="stylesheet" href="/styles.css">${renderToString(page.head)}</head>
    <body><main>${renderToString(page.body)}</main><script src="/client.js"></script></body>`
}
