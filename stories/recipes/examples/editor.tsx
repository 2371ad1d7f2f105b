import { useEffect, useState } from 'react'
import { ToggleGroup, Toolbar } from 'toggle-kit'

// Each value is an editing command of the browser's.
const STYLES = { bold: 'Bold', italic: 'Italic', underline: 'Underline' }
const ALIGNMENTS = { justifyLeft: 'Left', justifyCenter: 'Centre', justifyRight: 'Right' }

const findActive = (commands: object) =>
  Object.keys(commands).filter((command) => document.queryCommandState(command))

const toButtons = (commands: Record<string, string>) =>
  Object.entries(commands).map(([command, label]) => (
    <ToggleGroup.Button key={command} value={command}>
      {label}
    </ToggleGroup.Button>
  ))

export function Editor() {
  const [styles, setStyles] = useState<string[]>([])
  const [alignment, setAlignment] = useState<string | null>(null)
  function readSelection() {
    setStyles(findActive(STYLES))
    setAlignment(findActive(ALIGNMENTS)[0] ?? null)
  }
  useEffect(() => {
    document.addEventListener('selectionchange', readSelection)
    return () => document.removeEventListener('selectionchange', readSelection)
  }, [])

  function run(command: string) {
    document.execCommand(command)
    readSelection()
  }
  function restyle(next: string[]) {
    const hasChanged = (style: string) => next.includes(style) !== styles.includes(style)
    Object.keys(STYLES).filter(hasChanged).forEach(run)
  }

  return (
    <div style={{ display: 'grid', gap: '0.75rem', maxWidth: '40rem' }}>
      {/* A cancelled mousedown leaves the focus and the selection in the text. */}
      <Toolbar aria-label="Format" onMouseDown={(event) => event.preventDefault()}>
        <button className="tk-button" onClick={() => run('undo')}>
          Undo
        </button>
        <hr aria-orientation="vertical" />
        <ToggleGroup multiple value={styles} onValueChange={restyle} aria-label="Style">
          {toButtons(STYLES)}
        </ToggleGroup>
        <hr aria-orientation="vertical" />
        <ToggleGroup
          single
          value={alignment}
          onValueChange={(next) => next && run(next)}
          aria-label="Alignment"
        >
          {toButtons(ALIGNMENTS)}
        </ToggleGroup>
      </Toolbar>
      <div
        contentEditable
        suppressContentEditableWarning
        role="textbox"
        aria-multiline
        aria-label="Message"
        style={{ minHeight: '6rem', padding: '0.75rem', border: '1px solid #888', borderRadius: 8 }}
      >
        <div>Select some of these words, and press a button.</div>
      </div>
    </div>
  )
}
