// Pages for tests that need more of the mouse than a click, or the browser's developer tools.
import { useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import { Checkbox, Field, Fieldset } from 'toggle-kit'

function Terms({ place, error, onBlur }) {
  if (place === 'Fieldset')
    return <Fieldset error={error} onBlur={onBlur} children={<Checkbox id="terms" />} />
  return <Field label="Terms" error={error} children={<Checkbox id="terms" onBlur={onBlur} />} />
}

/** Checks the terms at a blur: at once, or after a `delay`. */
function useCheck(delay) {
  const [status, setStatus] = useState('untouched')
  function onBlur() {
    window.reports.push('blur')
    setStatus(delay ? 'checking' : 'invalid')
    if (delay) setTimeout(setStatus, delay, 'invalid')
  }
  const error = status === 'invalid' && <span style={{ display: 'block', height: 80 }}>Wrong</span>
  return { isChecking: status === 'checking', error, onBlur }
}

function Send({ place, delay }) {
  const { isChecking, ...check } = useCheck(delay)
  return (
    <>
      <Terms place={place} {...check} />
      <button disabled={isChecking} onClick={() => window.reports.push('send')} children="Send" />
    </>
  )
}

/** The app's own message, which opens in a CSS transition. */
function Growing() {
  const [isLeft, setIsLeft] = useState(false)
  return (
    <>
      <Fieldset onBlur={() => setIsLeft(true)}>
        <Checkbox id="terms" />
        <div style={{ height: isLeft ? 80 : 0, transition: 'height 50ms' }} />
      </Fieldset>
      <button onClick={() => window.reports.push('send')} children="Send" />
    </>
  )
}

function InFrame({ children }) {
  const [body, setBody] = useState()
  return (
    <>
      <iframe title="Frame" ref={(frame) => setBody(frame?.contentDocument.body)} />
      {body && createPortal(children, body)}
    </>
  )
}

function Blur({ place, isFramed }) {
  const next = useRef(null)
  const [hasTerms, setHasTerms] = useState(true)
  const { error, onBlur } = useCheck()
  const terms = hasTerms && <Terms {...{ place, error, onBlur }} />
  return (
    <>
      {isFramed ? <InFrame>{terms}</InFrame> : terms}
      <Fieldset label="More">
        <button
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => next.current.focus()}
        >
          Skip
        </button>
        <input ref={next} aria-label="Next" onInput={() => setHasTerms(false)} />
        <a href="#elsewhere">Link</a>
        <select aria-label="Country" children={<option>Wales</option>} />
        <button disabled>Pay</button>
        <p>Text</p>
      </Fieldset>
    </>
  )
}

/** Each handler copies the state of its own render. */
function Order({ place }) {
  const [order, setOrder] = useState({})
  const edit = () => setOrder({ ...order, isEdited: true })
  return (
    <>
      <Terms place={place} onBlur={() => setOrder({ ...order, isTouched: true })} />
      <input aria-label="Date" onFocus={edit} />
      <input
        aria-label="Count"
        type="range"
        onChange={({ target }) => target.value > 75 && edit()}
      />
      <button
        aria-label="Handle"
        onMouseMove={({ buttons }) => buttons && edit()}
        children="Drag me"
      />
      <output>{Object.keys(order).join(' ')}</output>
    </>
  )
}

function Row({ index }) {
  const [hasError, setHasError] = useState(false)
  return (
    <Field label={`Row ${index}`} error={hasError && 'Wrong'}>
      <Checkbox onToggle={setHasError} />
    </Field>
  )
}

function Rows({ count }) {
  const rows = Array.from({ length: count }, (_, index) => <Row key={index} index={index} />)
  return <Fieldset label="Rows">{rows}</Fieldset>
}

export const FIELD_APPS = { blur: Blur, growing: Growing, order: Order, send: Send, rows: Rows }
