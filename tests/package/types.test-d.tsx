import { createRef, type ComponentProps, type MouseEvent } from 'react'
import {
  createToggleStore,
  Switch,
  Toggle,
  ToggleGroup,
  useOptimisticToggle,
  usePersistedToggle,
  useSharedToggle,
  useToggle,
  type ToggleAction,
  type ToggleApi,
} from 'toggle-kit'
import { useCycle, useFeature, useListState, useMap, useUncontrolled } from 'toggle-kit/hooks'
import { open, useToggles } from 'toggle-kit/verbs'
import { expectTypeOf } from 'vitest'

declare function Fancy(props: ComponentProps<'button'> & { tone: 'loud' }): null
declare function Link(props: ComponentProps<'a'> & { to: string }): null

export function Core() {
  const api = useToggle({
    onToggle(on, action) {
      expectTypeOf(on).toEqualTypeOf<boolean>()
      expectTypeOf(action).toEqualTypeOf<ToggleAction>()
    },
  })
  // @ts-expect-error a string is no boolean
  useToggle({ on: 'false' })
  // @ts-expect-error set needs a value
  api.set()
  return (
    <Toggle render={(given) => expectTypeOf(given).toEqualTypeOf<ToggleApi>()}>
      <button onClick={api.toggle} />
      <button {...api.getButtonProps()} />
      <Fancy {...api.getButtonProps({ tone: 'loud' as const })} />
      <button
        {...api.getButtonProps({
          type: 'submit',
          onClick: (event) => expectTypeOf(event).toExtend<MouseEvent>(),
        })}
      />
      <Link to="/" {...api.getButtonProps()} />
      <Link to="/" {...api.getButtonProps({ id: 'home' })} />
      {/* @ts-expect-error the getter brings no `to` */}
      <Link {...api.getButtonProps()} />
      {/* @ts-expect-error nor does this one */}
      <Link {...api.getInputProps()} />
      <input {...api.getInputProps({ name: 'x' })} />
      <Switch checked onToggle={(on) => expectTypeOf(on).toEqualTypeOf<boolean>()} />
      <Toggle.Switch ref={createRef<HTMLInputElement>()} offValue="no" />
      {/* @ts-expect-error the state belongs to the toggle */}
      <Toggle.Switch checked />
      {/* @ts-expect-error a button is no input */}
      <Toggle.Button ref={createRef<HTMLInputElement>()} />
      {/* @ts-expect-error a boolean is no ToggleApi */}
      <Toggle.Provider value />
    </Toggle>
  )
}

export function Sources() {
  expectTypeOf(usePersistedToggle('key', { storage: localStorage })).toEqualTypeOf<ToggleApi>()
  expectTypeOf(useOptimisticToggle({ save: async () => {} })).toExtend<ToggleApi>()
  // @ts-expect-error the default belongs to the store
  useSharedToggle(createToggleStore(), { defaultOn: true })
}

export function Group({ value }: { value: ('a' | 'b')[] }) {
  return (
    <ToggleGroup
      value={value}
      onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<('a' | 'b')[]>()}
    >
      {/* @ts-expect-error an item needs a value */}
      <ToggleGroup.Button />
      <ToggleGroup.All values={value} />
      {/* @ts-expect-error the name belongs to the group */}
      <ToggleGroup.Radio value="a" name="own" />
    </ToggleGroup>
  )
}

export function Hooks() {
  const [size, next] = useCycle(['s', 'm'])
  expectTypeOf(size).toEqualTypeOf<'s' | 'm'>()
  expectTypeOf(useCycle()[0]).toEqualTypeOf<boolean>()
  // @ts-expect-error not in the list
  next('l')

  const feature = useFeature<number>()
  // @ts-expect-error data needs a check of `is`
  void feature.data
  if (feature.is === 'on') expectTypeOf(feature.data).toEqualTypeOf<number>()
  expectTypeOf(feature).not.toHaveProperty('toggle')

  // @ts-expect-error the property is a boolean
  useListState([{ done: false }])[1].setItemProp(0, 'done', 'yes')
  expectTypeOf(useMap([['a', 1]])).toExtend<Map<string, number>>()
  expectTypeOf(useUncontrolled({ finalValue: '' })[0]).toEqualTypeOf<string>()
  expectTypeOf(useUncontrolled<string>({})[0]).toEqualTypeOf<string | undefined>()
  return <button onClick={next} />
}

export function Verbs() {
  const nouns = useToggles({ modal: false })
  open(nouns.modal)
  open(useToggle())
  open(createToggleStore())
  const { first, second } = useToggles<'first' | 'second'>(false, true)
  open(first)
  expectTypeOf(second.isOpen).toEqualTypeOf<boolean>()
  // @ts-expect-error a mistyped noun
  void nouns.modl
  // @ts-expect-error a mistyped state
  void nouns.modal.isOpened
  // @ts-expect-error a state is no noun
  open(nouns.modal.isOpen)
}
