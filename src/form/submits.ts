// Remembers each form's last submit, and whether the user sent it or the app saved by itself.
// `submitter` cannot say that: a timer may pass a button to `requestSubmit`, and a click handler
// may pass none. So this asks whether a press, which is a click or a key, sent the submit.
import { createRootListener } from '../dom/root-listener.js'

export interface Submit {
  /** A press of the user's, a script's click on a submit button, or no press at all. */
  sentBy: 'user' | 'scripted click' | 'autosave'
  /** How many presses there had been. */
  pressCount: number
  /** The resets that belong to it, if the user did not send it. */
  resets: Set<Event>
}

/** An action may reset its form as well as React does. */
const MAX_RESETS_PER_AUTOSAVE = 2

const lastSubmits = new WeakMap<EventTarget, Submit>()
let pressCount = 0
/** The press of the current task. */
let press: Event | undefined
/** What it passed through. A handler may remove the pressed element, as for a spinner. */
let pressPath: EventTarget[] = []
let heldForm: HTMLFormElement | undefined

export const getPressCount = () => pressCount
export const getLastSubmit = (form: HTMLFormElement) => lastSubmits.get(form)

const isPressBeingDispatched = () => !!press?.eventPhase

function forgetPress() {
  press = undefined
  pressPath = []
}

function countPress(event: Event) {
  // A click that a handler makes is part of the press that it is handling.
  if (!isPressBeingDispatched()) {
    press = event
    pressCount++
  }
  pressPath = event.composedPath()
  setTimeout(forgetPress)
}

/** Whether it is `submitButton.click()`. A test's click is not trusted either, but its `detail` is 1. */
function isScriptedSubmit(click: Event) {
  const isOnSubmitButton = (click.target as HTMLButtonElement | null)?.type === 'submit'
  return isOnSubmitButton && !click.isTrusted && !(click as UIEvent).detail
}

function getSender({ submitter }: SubmitEvent): Submit['sentBy'] {
  // A handler submits while its event is dispatched, and a submit button just after its click.
  const isSentByPress = isPressBeingDispatched() || pressPath.includes(submitter!)
  if (!isSentByPress) return 'autosave'
  return isScriptedSubmit(press!) ? 'scripted click' : 'user'
}

/** Sends a submit after the current task, unless the form's last submit makes it unwanted. */
function postponeOrDrop(event: SubmitEvent, form: HTMLFormElement) {
  const { submitter } = event
  event.preventDefault()
  event.stopImmediatePropagation()
  setTimeout(() => {
    // A reset button makes the form forget its last submit. So if it has one, either the reset
    // followed a save, which this would undo, or another field has submitted since.
    if (lastSubmits.has(form)) return
    form.requestSubmit(submitter?.isConnected ? submitter : undefined)
  })
}

export const listenForSubmits = /* @__PURE__ */ createRootListener({
  keydown: countPress,

  click(event) {
    countPress(event)
    // A user who presses a reset button does want the default to be saved.
    const form = (event.target as Element).closest?.<HTMLButtonElement>('[type=reset]')?.form
    if (form) lastSubmits.delete(form)
  },

  submit(event) {
    const form = event.target as HTMLFormElement
    if (form === heldForm) return postponeOrDrop(event as SubmitEvent, form)
    lastSubmits.set(form, {
      sentBy: getSender(event as SubmitEvent),
      pressCount,
      resets: new Set(),
    })
    // One press sends one submit, though the app may pass the same button again.
    pressPath = []
  },
})

/** Runs a reset's callbacks. A submit from them waits, as the other fields are not reset yet. */
export function holdSubmits(form: HTMLFormElement, runCallbacks: () => void): void {
  const { noValidate } = form
  heldForm = form
  // The browser validates before it fires `submit`. A held submit is validated when it is sent.
  form.noValidate = true
  try {
    runCallbacks()
  } finally {
    heldForm = undefined
    form.noValidate = noValidate
  }
}

/**
 * Whether a reset belongs to a save that the app began by itself. The first one after it does, and
 * so does a second, unless the user has pressed something since. This records them.
 * A script's click counts as such a save, because a debounced callback may be what clicks.
 */
export function isPartOfAutosave(reset: Event): boolean {
  const submit = lastSubmits.get(reset.target!)
  if (!submit || submit.sentBy === 'user') return false
  const limit = submit.pressCount === pressCount ? MAX_RESETS_PER_AUTOSAVE : 1
  if (submit.resets.size < limit) submit.resets.add(reset)
  return submit.resets.has(reset)
}
