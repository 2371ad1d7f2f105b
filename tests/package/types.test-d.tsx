import { createRef, useState, type ComponentProps, type MouseEvent } from 'react'
import {
  Accordion,
  createToggleStore,
  Switch,
  Toggle,
  ToggleGroup,
  useOptimisticToggle,
  usePersistedGroup,
  usePersistedToggle,
  useSharedToggle,
  useThemeToggle,
  useToggle,
  type AccordionMultipleProps,
  type AccordionProps,
  type ToggleAction,
  type ToggleApi,
  type ToggleGroupProps,
  type ToggleGroupSingleProps,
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
      <ToggleGroup.All values={value}>All</ToggleGroup.All>
      {/* @ts-expect-error the name belongs to the group */}
      <ToggleGroup.Radio value="a" name="own" />
    </ToggleGroup>
  )
}

type View = 'list' | 'grid'

export function SingleGroup({ props }: { props: ToggleGroupProps }) {
  const [view, setView] = useState<View>('list')
  const [open, setOpen] = useState<View | null>(null)
  // A wrapper that was typed from the component keeps the props of the array form.
  expectTypeOf<ComponentProps<typeof ToggleGroup>['value']>().toEqualTypeOf<
    readonly string[] | undefined
  >()
  expectTypeOf<ComponentProps<typeof ToggleGroup>['single']>().toEqualTypeOf<false | undefined>()
  return (
    <>
      <ToggleGroup {...props} required />
      <ToggleGroup single keepOne value={view} onValueChange={setView} />
      <ToggleGroup single keepOne defaultValue="list" onValueChange={setView} />
      <ToggleGroup single value={open} onValueChange={setOpen} ref={createRef<HTMLDivElement>()} />
      <ToggleGroup
        single
        keepOne
        value={view}
        onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<View>()}
      />
      <ToggleGroup
        single
        value={view}
        onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<View | null>()}
      />
      <ToggleGroup
        single
        keepOne
        value={open}
        onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<View | null>()}
      />
      <ToggleGroup
        single
        defaultValue={view}
        onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<View | null>()}
      />
      <ToggleGroup
        single
        onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<string | null>()}
      />
      <ToggleGroup
        single
        defaultValue="list"
        onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<string | null>()}
      />
      {/* @ts-expect-error a value is a string */}
      <ToggleGroup single value={1} />
      <ToggleGroup<View> single defaultValue="list" onValueChange={(next) => next === 'grid'} />
      {/* @ts-expect-error without keepOne, the choice can be cleared */}
      <ToggleGroup single value={view} onValueChange={setView} />
      {/* @ts-expect-error a string needs `single` */}
      <ToggleGroup value={view} />
      {/* @ts-expect-error `single` takes no array */}
      <ToggleGroup single value={[view]} />
      {/* @ts-expect-error one or the other */}
      <ToggleGroup single multiple />
    </>
  )
}

export function ArrayGroup({ views }: { views: View[] }) {
  const [chosen, setChosen] = useState(views)
  return (
    <>
      <ToggleGroup multiple defaultValue={['bold']} onValueChange={(v) => v.includes('italic')} />
      <ToggleGroup
        multiple
        defaultValue={views}
        onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<View[]>()}
      />
      <ToggleGroup multiple value={chosen} onValueChange={(next) => setChosen(next)} />
      <ToggleGroup multiple defaultValue={['list']} onValueChange={setChosen} />
      <ToggleGroup
        multiple
        onValueChange={(next) => expectTypeOf(next).toEqualTypeOf<string[]>()}
      />
      <ToggleGroup
        multiple
        value={chosen.length ? ['list'] : []}
        onValueChange={(next) => setChosen(next)}
      />
      {/* @ts-expect-error values are strings */}
      <ToggleGroup multiple value={[1]} />
    </>
  )
}

export const Wrapper = (props: ToggleGroupProps | ToggleGroupSingleProps) => (
  <ToggleGroup {...props} className="mine" />
)

export function GenericWrapper<Value extends string>(props: ToggleGroupProps<Value>) {
  return <ToggleGroup {...props} />
}

export const useDark = () => useThemeToggle()

declare function Branded(props: Omit<ComponentProps<'button'>, 'color'> & { color?: 'red' }): null

export function Render() {
  return (
    <Toggle>
      <Toggle.Trigger render={(props) => <button {...props} />} />
      <Toggle.Button render={(props, { on }) => <Fancy {...props} tone="loud" title={`${on}`} />} />
      <ToggleGroup.Button value="a" render={(props) => <Branded {...props} />} />
      <Toggle.Button render={(props) => <a {...props} href="/x" />} />
      <Toggle.Button role="tab" render={(props) => <div {...props} />} />
      <Toggle.Button render={(props: ComponentProps<'button'>) => <button {...props} />} />
      {/* @ts-expect-error it takes a function */}
      <Toggle.Trigger render={<button />} />
      <Toggle.Panel unmountOnHide />
    </Toggle>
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

export const groupsWithRender = [
  <ToggleGroup single render={(props) => <tr {...props} />} />,
  <ToggleGroup multiple shiftSelect render={(props) => <tbody {...props} />} />,
  <ToggleGroup multiple shiftSelect={['a'] as const} render={(props) => <ul {...props} />} />,
  // @ts-expect-error Values are strings.
  <ToggleGroup multiple shiftSelect={[1]} />,
  // @ts-expect-error `render` is a function.
  <ToggleGroup render={<tr />} />,
]

export function Accordions(props: AccordionProps | AccordionMultipleProps) {
  const [open, setOpen] = useState<'a' | 'b' | null>(null)
  const [tab, setTab] = useState<'a' | 'b'>('a')
  const [all, setAll] = useState<('a' | 'b')[]>([])
  const wrapped: ComponentProps<typeof Accordion> = { defaultValue: 'a' }
  return (
    <>
      <Accordion value={open} onValueChange={setOpen} ref={createRef<HTMLDivElement>()} />
      <Accordion keepOne value={tab} onValueChange={setTab} />
      <Accordion multiple value={all} onValueChange={setAll} render={(it) => <ul {...it} />} />
      <Accordion
        defaultValue="a"
        onValueChange={(it) => expectTypeOf(it).toEqualTypeOf<string | null>()}
      />
      <Accordion
        multiple
        defaultValue={['a']}
        onValueChange={(it) => expectTypeOf(it).toEqualTypeOf<string[]>()}
      />
      <Accordion
        multiple
        value={all}
        onValueChange={(it) => expectTypeOf(it).toEqualTypeOf<('a' | 'b')[]>()}
      />
      <Accordion
        value={open}
        onValueChange={(it) => expectTypeOf(it).toEqualTypeOf<'a' | 'b' | null>()}
      />
      <Accordion {...props} />
      <Accordion {...wrapped} />
      {/* @ts-expect-error -- the last section can close, so the handler must take null */}
      <Accordion value={tab} onValueChange={setTab} />
      {/* @ts-expect-error -- an array needs `multiple` */}
      <Accordion defaultValue={['a']} />
      {/* @ts-expect-error -- `multiple` takes an array */}
      <Accordion multiple defaultValue="a" />
    </>
  )
}

export function StoredGroups() {
  const columns = usePersistedGroup('c', { defaultValue: ['name'], values: ['name', 'size'] })
  const view = usePersistedGroup('v', { defaultValue: 'list', values: ['list', 'grid'] as const })
  const open = usePersistedGroup('o', { defaultValue: [] })
  expectTypeOf(columns.value).toEqualTypeOf<('name' | 'size')[]>()
  expectTypeOf(view.value).toEqualTypeOf<'list' | 'grid' | null>()
  expectTypeOf(open.value).toEqualTypeOf<string[]>()
  expectTypeOf(usePersistedGroup('p', { defaultValue: 'a' }).value).toEqualTypeOf<string | null>()
  // @ts-expect-error -- the default must be offered
  usePersistedGroup('v', { defaultValue: 'map', values: ['list', 'grid'] })
  // @ts-expect-error -- an array is expected
  columns.set('name')
  return (
    <>
      <ToggleGroup multiple value={columns.value} onValueChange={columns.set} />
      <ToggleGroup single keepOne value={view.value} onValueChange={view.set} />
      <Accordion value={view.value} onValueChange={view.set} />
      <Accordion multiple value={open.value} onValueChange={open.set} />
    </>
  )
}
