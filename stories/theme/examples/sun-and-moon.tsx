import { useThemeToggle } from 'toggle-kit'

export function SunAndMoon() {
  const { getButtonProps } = useThemeToggle()
  return (
    <button {...getButtonProps({ 'aria-label': 'Dark mode' })}>
      <style>{'.dark .sun, html:not(.dark) .moon { display: none }'}</style>
      <span className="sun">☀</span>
      <span className="moon">☾</span>
    </button>
  )
}
