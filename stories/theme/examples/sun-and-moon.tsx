import { useThemeToggle } from 'toggle-kit'

// The icons go by the class that ThemeScript sets, so the right one shows before hydration.
const css = `
  .sky { display: grid; place-items: center; width: 2.5rem; height: 2.5rem; padding: 0; cursor: pointer;
    border: 1px solid #8888; border-radius: 50%; background: none; color: inherit }
  .sky svg { width: 1.25rem; fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round }
  .dark .sky .sun, html:not(.dark) .sky .moon { display: none }
`

export function SunAndMoon() {
  const { getButtonProps } = useThemeToggle()
  return (
    <div className="card themed">
      <style>{css}</style>
      <div className="setting">
        <strong>Field notes</strong>
        <button {...getButtonProps({ className: 'sky', 'aria-label': 'Dark mode' })}>
          <svg className="sun" viewBox="0 0 24 24" aria-hidden>
            <circle cx="12" cy="12" r="4" />
            <path d="M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4m11.2 11.2L19 19M5 19l1.4-1.4M17.6 6.4L19 5" />
          </svg>
          <svg className="moon" viewBox="0 0 24 24" aria-hidden>
            <path
              d="M20 14.5A8.5 8.5 0 1 1 9.5 4a7.5 7.5 0 0 0 10.5 10.5z"
              strokeLinejoin="round"
            />
          </svg>
        </button>
      </div>
    </div>
  )
}
