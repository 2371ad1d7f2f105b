import { ThemeScript } from 'toggle-kit'
import 'toggle-kit/styles.css'

export default function Layout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <link rel="icon" href="data:," />
        <ThemeScript />
      </head>
      <body>{children}</body>
    </html>
  )
}
