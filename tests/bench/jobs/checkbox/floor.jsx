import { useState } from 'react'

export default function Subject({ name, on, onChange }) {
  const [own, setOwn] = useState(false)
  function change({ target }) {
    setOwn(target.checked)
    onChange(target.checked)
  }
  return (
    <input type="checkbox" aria-label={name} name={name} checked={on ?? own} onChange={change} />
  )
}
