import { Field, Fieldset, ToggleGroup } from 'toggle-kit'

export function Shipping() {
  return (
    <Fieldset role="radiogroup" label="Shipping" description="We send parcels on working days.">
      <ToggleGroup single name="shipping" defaultValue="standard" className="tk-cards">
        <Field label="Standard" description="3 to 5 days">
          <ToggleGroup.Radio value="standard" />
        </Field>
        <Field label="Express" description="Tomorrow">
          <ToggleGroup.Radio value="express" />
        </Field>
      </ToggleGroup>
    </Fieldset>
  )
}
