import { useState } from 'react'
import { Toolbar } from 'toggle-kit'

export function Zoom() {
  const [zoom, setZoom] = useState(100)
  const zoomBy = (step: number) => setZoom(Math.min(Math.max(zoom + step, 100), 150))
  return (
    <Toolbar aria-label="Zoom">
      <button
        type="button"
        className="tk-button"
        aria-disabled={zoom === 100}
        onClick={() => zoomBy(-25)}
      >
        Zoom out
      </button>
      <button
        type="button"
        className="tk-button"
        aria-disabled={zoom === 150}
        onClick={() => zoomBy(25)}
      >
        Zoom in
      </button>
      <span role="status">{`${zoom}%`}</span>
    </Toolbar>
  )
}
