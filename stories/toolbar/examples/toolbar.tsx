import { Switch, ToggleGroup, Toolbar } from 'toggle-kit'

export function Format() {
  return (
    <Toolbar aria-label="Format">
      <button type="button" className="tk-button">
        Undo
      </button>
      <hr aria-orientation="vertical" />
      <ToggleGroup multiple aria-label="Style">
        <ToggleGroup.Button value="bold">Bold</ToggleGroup.Button>
        <ToggleGroup.Button value="italic">Italic</ToggleGroup.Button>
      </ToggleGroup>
      <hr aria-orientation="vertical" />
      <Switch>Track changes</Switch>
    </Toolbar>
  )
}
