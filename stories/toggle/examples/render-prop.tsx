import { Toggle, type ToggleOptions } from 'toggle-kit'

export function Favourite(props: ToggleOptions) {
  return (
    <Toggle {...props}>
      {({ on, getButtonProps, getInputProps }) => (
        <div className="row">
          <button {...getButtonProps({ 'aria-label': 'Star' })}>{on ? '★' : '☆'}</button>
          <label className="row">
            <input {...getInputProps()} /> In my favourites
          </label>
        </div>
      )}
    </Toggle>
  )
}
