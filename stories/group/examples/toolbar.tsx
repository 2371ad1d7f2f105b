import { useState } from 'react'
import { ToggleGroup, type ToggleGroupProps } from 'toggle-kit'

export function Toolbar({ onValueChange, ...props }: ToggleGroupProps) {
  const [marks, setMarks] = useState(['bold'])
  function change(value: string[]) {
    setMarks(value)
    onValueChange?.(value)
  }
  return (
    <div className="card">
      <ToggleGroup multiple aria-label="Text style" {...props} value={marks} onValueChange={change}>
        <ToggleGroup.Button value="bold" aria-label="Bold">
          <b>B</b>
        </ToggleGroup.Button>
        <ToggleGroup.Button value="italic" aria-label="Italic">
          <i>I</i>
        </ToggleGroup.Button>
        <ToggleGroup.Button value="underline" aria-label="Underline">
          <u>U</u>
        </ToggleGroup.Button>
      </ToggleGroup>
      <p
        style={{
          fontWeight: marks.includes('bold') ? 700 : 400,
          fontStyle: marks.includes('italic') ? 'italic' : 'normal',
          textDecoration: marks.includes('underline') ? 'underline' : 'none',
        }}
      >
        The toolbar styles this sentence.
      </p>
    </div>
  )
}
