import { useEffect, useRef, useState } from 'react'
import { ToggleGroup, Toolbar } from 'toggle-kit'

// Each value is an editing command of the browser's.
const STYLES = { bold: 'Bold', italic: 'Italic', underline: 'Underline' }
const ALIGNMENTS = { justifyLeft: 'Left', justifyCenter: 'Centre', justifyRight: 'Right' }

const findActive = (commands: object) =>
  Object.keys(commands).filter((command) => document.queryCommandState(command))

function select(range: Range) {
  getSelection()!.removeAllRanges()
  getSelection()!.addRange(range)
}

const toButtons = (commands: Record<string, string>) =>
  Object.entries(commands).map(([command, label]) => (
    <ToggleGroup.Button key={command} value={command}>
      {label}
    </ToggleGroup.Button>
  ))

export function Editor() {
  const text = useRef<HTMLDivElement>(null)
  const range = useRef<Range>(null)
  const [styles, setStyles] = useState<string[]>([])
  const [alignment, setAlignment] = useState<string | null>('justifyLeft')
  function readSelection() {
    const selection = getSelection()!
    if (!text.current?.contains(selection.anchorNode)) return
    range.current = selection.getRangeAt(0).cloneRange()
    setStyles(findActive(STYLES))
    setAlignment(findActive(ALIGNMENTS)[0] ?? null)
  }
  useEffect(() => {
    document.addEventListener('selectionchange', readSelection)
    return () => document.removeEventListener('selectionchange', readSelection)
  }, [])

  function run(command: string) {
    // Safari drops the selection when Tab goes to the toolbar.
    if (document.activeElement !== text.current) {
      text.current!.focus()
      if (range.current) select(range.current)
    }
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
        <button type="button" className="tk-button" onClick={() => run('undo')}>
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
        ref={text}
        dir="auto"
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
