// The kit's toolbar, or the browser's own, around controls that a test describes as plain data.
import { useEffect, useState } from 'react'
import { Checkbox, Switch, Toolbar, ToggleGroup } from 'toggle-kit'

const NATIVE = {
  button: (props) => <button {...props}>{props.id}</button>,
  link: ({ disabled, ...props }) => (
    <a href={disabled ? undefined : '#link'} {...props} children={props.id} />
  ),
  checkbox: (props) => <input type="checkbox" {...props} />,
  switch: (props) => <label children={<input type="checkbox" role="switch" {...props} />} />,
  'group button': (props) => NATIVE.button(props),
  group: (children) => <div role="group">{children}</div>,
  toolbar: ({ isVertical, ...props }) => (
    <div {...props} focusgroup={isVertical ? 'toolbar block wrap' : 'toolbar wrap'} />
  ),
}

const KIT = {
  ...NATIVE,
  checkbox: (props) => <Checkbox {...props} />,
  switch: (props) => <Switch {...props}>{props.id}</Switch>,
  'group button': (props) => <ToggleGroup.Button value={props.id} {...props} children={props.id} />,
  group: (children) => <ToggleGroup multiple>{children}</ToggleGroup>,
  toolbar: ({ isVertical, ...props }) => (
    <Toolbar {...props} orientation={isVertical ? 'vertical' : 'horizontal'} />
  ),
}

function Control({ parts, kind, id, state }) {
  return parts[kind]({
    id,
    disabled: state === 'disabled',
    hidden: state === 'hidden',
    'aria-disabled': state === 'aria-disabled' || undefined,
  })
}

function Section({ parts, controls }) {
  const children = controls.map((it) => <Control key={it.id} parts={parts} {...it} />)
  return controls.some(({ kind }) => kind === 'group button') ? parts.group(children) : children
}

/** A test draws a toolbar with `window.draw`. Each gets new elements, which remember no focus. */
export function Toolbars() {
  const [spec, setSpec] = useState()
  useEffect(() => {
    window.draw = (next) => new Promise((done) => setSpec({ ...next, done }))
  }, [])
  useEffect(() => spec?.done(), [spec])
  if (!spec) return null

  const { key, isNative, isVertical, dir, sections } = spec
  const parts = isNative ? NATIVE : KIT
  const children = sections.map((controls, index) => (
    <Section key={index} parts={parts} controls={controls} />
  ))
  return (
    <div key={key}>
      <input id="before" />
      {parts.toolbar({ isVertical, dir, children })}
      <input id="after" />
    </div>
  )
}
