import { Controller, useForm, useWatch } from 'react-hook-form'
import { Switch } from 'toggle-kit'

export function Preferences() {
  const { register, control, reset } = useForm({ defaultValues: { email: true, sms: false } })
  const values = useWatch({ control })
  return (
    <form className="card">
      <label className="setting">
        Email, with register <Switch {...register('email')} />
      </label>
      <Controller
        name="sms"
        control={control}
        render={({ field: { value, ...field } }) => (
          <label className="setting">
            SMS, with Controller <Switch {...field} checked={value} />
          </label>
        )}
      />
      <button type="button" onClick={() => reset()}>
        Reset
      </button>
      <p role="status">{JSON.stringify(values)}</p>
    </form>
  )
}
