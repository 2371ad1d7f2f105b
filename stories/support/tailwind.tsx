import type { Decorator, StoryContext } from '@storybook/react-vite'
import { useCallback, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { within } from 'storybook/test'
import css from './tailwind.css?inline'

// Browsers ignore @property in a shadow root, and Tailwind's borders and shadows depend on it.
const propertyRules = css.match(/@property[^}]+\}/g)?.join('')

/** A shadow root keeps the kit's stylesheet out, and Tailwind's reset in. */
function TailwindFrame({ children }: { children: ReactNode }) {
  const [root, setRoot] = useState<ShadowRoot>()
  const attach = useCallback((host: HTMLElement | null) => {
    if (host) setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' }))
  }, [])
  return (
    <div ref={attach} data-tailwind>
      <style>{propertyRules}</style>
      {root &&
        createPortal(
          <>
            <style>{css}</style>
            {children}
          </>,
          root,
        )}
    </div>
  )
}

export const withTailwind: Decorator = (Story, { globals }) => (
  <TailwindFrame>
    <div data-theme={globals.theme}>
      <Story />
    </div>
  </TailwindFrame>
)

/** The queries of a play function, for a story that is drawn with Tailwind. */
export const inTailwind = ({ canvasElement }: StoryContext) =>
  within(canvasElement.querySelector('[data-tailwind]')!.shadowRoot!.querySelector('div')!)
