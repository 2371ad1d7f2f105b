import { useSet } from 'toggle-kit/hooks'

export function Tags() {
  const tags = useSet(['new'])
  return (
    <>
      <div>
        {['new', 'sale', 'local'].map((tag) => (
          <button key={tag} aria-pressed={tags.has(tag)} onClick={() => tags.toggle(tag)}>
            {tag}
          </button>
        ))}
      </div>
      <output>Tags: {[...tags].join(', ') || 'none'}</output>
    </>
  )
}
