import { useListState } from 'toggle-kit/hooks'

export function Playlist() {
  const [songs, { append, pop, reorder }] = useListState(['Intro', 'Verse'])
  return (
    <>
      <div>
        <button onClick={() => append('Chorus')}>Add</button>
        <button onClick={pop}>Remove</button>
        <button onClick={() => reorder({ from: 0, to: songs.length - 1 })}>Rotate</button>
      </div>
      <output>{songs.join(', ') || 'Empty'}</output>
    </>
  )
}
