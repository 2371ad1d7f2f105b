import { Controller, useForm, useWatch } from 'react-hook-form'
import { Toggle } from 'toggle-kit'

export function Preferences() {
  const { register, control, reset } = useForm({ defaultValues: { email: true, sms: false } })
  const values = useWatch({ control })
  return (
    <form className="card">
      <Toggle>
        <label className="setting">
          Email, with register <Toggle.Switch {...register('email')} />
        </label>
      </Toggle>
      <Controller
        name="sms"
        control={control}
        render={({ field: { value, onChange, ...field } }) => (
          <Toggle on={value} onToggle={(on) => onChange(on)}>
            <label className="setting">
              SMS, with Controller <Toggle.Switch {...field} />
            </label>
          </Toggle>
        )}
      />
      <button type="button" onClick={() => reset()}>
        Reset
      </button>
      <output>{JSON.stringify(values)}</output>
    </form>
  )
}
