import { Controller, useForm, useWatch } from 'react-hook-form'
import { Switch, ToggleGroup } from 'toggle-kit'

export function Preferences() {
  const { register, control } = useForm({ defaultValues: { email: true, days: ['mon'] } })
  return (
    <form>
      <Switch {...register('email')}>Email me</Switch>
      <Controller
        name="days"
        control={control}
        render={({ field: { onChange, ...field } }) => (
          <ToggleGroup multiple {...field} onValueChange={onChange} aria-label="Days">
            <ToggleGroup.Button value="mon">Monday</ToggleGroup.Button>
            <ToggleGroup.Button value="tue">Tuesday</ToggleGroup.Button>
          </ToggleGroup>
        )}
      />
      <output>{JSON.stringify(useWatch({ control }))}</output>
    </form>
  )
}
