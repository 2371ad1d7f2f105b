'use client'

export { useAsyncToggle, type AsyncToggle } from './use-async-toggle.js'
export { useBoolean, type BooleanHandlers } from './use-boolean.js'
export { useCounter, type CounterHandlers, type CounterOptions } from './use-counter.js'
export { useCycle, type CycleNext } from './use-cycle.js'
export { useDisclosure, type DisclosureHandlers, type DisclosureOptions } from './use-disclosure.js'
export { useFeature, type Feature, type FeatureState } from './use-feature.js'
export { useInputState, type InputChange } from './use-input-state.js'
export { useListState, type ListHandlers } from './use-list-state.js'
export { useMap, type StateMap } from './use-map.js'
export { useQueue, type QueueOptions, type QueueState } from './use-queue.js'
export { useSet, type StateSet } from './use-set.js'
export { useSetState, type StatePatch } from './use-set-state.js'
export { useSimpleFeature, type SimpleFeature } from './use-simple-feature.js'
export {
  useStateHistory,
  type StateHistory,
  type StateHistoryHandlers,
} from './use-state-history.js'
export { useToggle } from './use-toggle.js'
export { useUncontrolled, type UncontrolledOptions } from './use-uncontrolled.js'
export { useValidatedState } from './use-validated-state.js'
