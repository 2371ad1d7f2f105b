import type { MouseEvent } from 'react'
import { TextAlign } from '@tiptap/extension-text-align'
import { EditorContent, useEditor, useEditorState, type Editor as Tiptap } from '@tiptap/react'
import { StarterKit } from '@tiptap/starter-kit'
import { ToggleGroup, Toolbar } from 'toggle-kit'

const EXTENSIONS = [StarterKit, TextAlign.configure({ types: ['heading', 'paragraph'] })]
const STYLES = { bold: 'Bold', italic: 'Italic', underline: 'Underline' }
const ALIGNMENTS = { left: 'Left', center: 'Centre', right: 'Right' }

const css = `
  .editor { display: grid; gap: 0.75rem; max-width: 40rem }
  .editor .tiptap { min-height: 6rem; padding: 0.75rem; border: 1px solid #888; border-radius: 8px }
  .editor .tiptap > * { margin-block: 0 0.5rem; overflow-wrap: anywhere }
`

const toButtons = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => (
    <ToggleGroup.Button key={value} value={value}>
      {label}
    </ToggleGroup.Button>
  ))

function FormatBar({ editor }: { editor: Tiptap }) {
  const { styles, alignment, canUndo } = useEditorState({
    editor,
    selector: () => ({
      styles: Object.keys(STYLES).filter((style) => editor.isActive(style)),
      alignment: Object.keys(ALIGNMENTS).find((textAlign) => editor.isActive({ textAlign })),
      canUndo: editor.can().undo(),
    }),
  })

  // No command calls `focus()`, so a key leaves focus on its button, ready for the next key.
  function restyle(next: string[]) {
    for (const style of Object.keys(STYLES)) {
      if (next.includes(style) !== styles.includes(style)) editor.commands.toggleMark(style)
    }
  }
  function align(next: string | null) {
    if (next) editor.commands.setTextAlign(next)
    else editor.commands.unsetTextAlign()
  }
  // Only for buttons, because a <select> cannot open once its mousedown is cancelled.
  function keepFocusInText(event: MouseEvent) {
    if (!(event.target as Element).closest('button')) return
    event.preventDefault()
    editor.view.focus()
  }

  return (
    <Toolbar aria-label="Format" onMouseDown={keepFocusInText}>
      <button
        type="button"
        className="tk-button"
        aria-disabled={!canUndo}
        onClick={() => editor.commands.undo()}
      >
        Undo
      </button>
      <hr aria-orientation="vertical" />
      <ToggleGroup multiple value={styles} onValueChange={restyle} aria-label="Style">
        {toButtons(STYLES)}
      </ToggleGroup>
      <hr aria-orientation="vertical" />
      <ToggleGroup single value={alignment ?? null} onValueChange={align} aria-label="Alignment">
        {toButtons(ALIGNMENTS)}
      </ToggleGroup>
    </Toolbar>
  )
}

export function Editor() {
  const editor = useEditor({
    extensions: EXTENSIONS,
    content: '<p>Select some of these words, and press a button.</p>',
    editorProps: { attributes: { 'aria-label': 'Message', 'aria-multiline': 'true', dir: 'auto' } },
    // A command can replace the selected elements, so put the selection back when Tab returns.
    onFocus: ({ editor }) => editor.view.focus(),
    // Tiptap cannot render on a server, so `editor` is null until the component has mounted.
    immediatelyRender: false,
  })
  return (
    <div className="editor">
      <style>{css}</style>
      {editor && <FormatBar editor={editor} />}
      <EditorContent editor={editor} />
    </div>
  )
}
