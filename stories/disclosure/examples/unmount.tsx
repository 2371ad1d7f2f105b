import { useEffect, useState } from 'react'
import { Toggle } from 'toggle-kit'

function Comments() {
  const [text, setText] = useState('Loading…')
  // Stands in for a request.
  useEffect(() => {
    const timer = setTimeout(() => setText('Looks good. Ship it on Monday.'), 600)
    return () => clearTimeout(timer)
  }, [])
  return <p>{text}</p>
}

export function Thread() {
  return (
    <Toggle>
      <div className="card">
        <div>
          <Toggle.Trigger>Comments</Toggle.Trigger>
          <Toggle.Panel unmountOnHide>
            <Comments />
          </Toggle.Panel>
        </div>
      </div>
    </Toggle>
  )
}
