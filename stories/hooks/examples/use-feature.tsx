import { useFeature } from 'toggle-kit/hooks'

export function Editor() {
  const editing = useFeature<{ file: string }>()
  return (
    <>
      <div>
        <button onClick={() => editing.on({ file: 'notes.md' })}>Edit notes</button>
        <button onClick={editing.off}>Stop</button>
      </div>
      <output>{editing.is === 'on' ? `Editing ${editing.data.file}` : 'Not editing'}</output>
    </>
  )
}
