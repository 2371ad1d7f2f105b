// Remembers each form's last submit, and whether the user sent it or the app saved by itself.
// `submitter` cannot say that: a timer may pass a button to `requestSubmit`, and a click handler
// may pass none. So this asks whether a press, which is a click or a key, sent the submit.
import { createRootListener } from '../dom/root-listener.js'

export interface Submit {
  /** True if no press sent it. */
  isAutosave: boolean
  /** The last press before it. */
  press: Event | undefined
  /** The first reset after it, which for an action is React's own. */
  firstReset?: Event
}

const lastSubmits = new WeakMap<EventTarget, Submit>()
let lastPress: Event | undefined
/** Kept apart from the event, which forgets a target in a shadow root once it is dispatched. */
let pressedElement: Element | null = null
let heldForm: HTMLFormElement | undefined

export const getLastPress = () => lastPress
export const getLastSubmit = (form: HTMLFormElement) => lastSubmits.get(form)

const isPressBeingDispatched = () => !!lastPress?.eventPhase

function recordPress(event: Event) {
  // A click that a handler makes is part of the press that it is handling.
  if (!isPressBeingDispatched()) lastPress = event
  pressedElement = event.target as Element
}

/** A handler submits while its event is dispatched, and a submit button just after its click. */
const isSentByPress = ({ submitter }: SubmitEvent) =>
  isPressBeingDispatched() || submitter?.contains(pressedElement)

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
  keydown: recordPress,

  click(event) {
    recordPress(event)
    // A user who presses a reset button does want the default to be saved.
    const form = pressedElement!.closest?.<HTMLButtonElement>('[type=reset]')?.form
    if (form) lastSubmits.delete(form)
  },

  submit(event) {
    const form = event.target as HTMLFormElement
    if (form === heldForm) return postponeOrDrop(event as SubmitEvent, form)
    lastSubmits.set(form, { isAutosave: !isSentByPress(event as SubmitEvent), press: lastPress })
    // One press sends one submit, though a timer may pass the same button later.
    pressedElement = null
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

/** Whether it was `submitButton.click()`. A test's click is not trusted either, but has a count. */
function isScriptedSubmit(press: Event) {
  const isOnSubmitButton = (press.target as HTMLButtonElement | null)?.type === 'submit'
  return isOnSubmitButton && !press.isTrusted && !(press as UIEvent).detail
}

/**
 * Whether a reset belongs to a save that the app began by itself. Its first reset does, which this
 * records, and any more until the next press: an action may reset its form as well as React does.
 */
export function isPartOfAutosave(reset: Event): boolean {
  const submit = lastSubmits.get(reset.target!)
  if (!submit) return false
  const isSentByUser = !submit.isAutosave && !isScriptedSubmit(submit.press!)
  if (isSentByUser) return false
  submit.firstReset ??= reset
  return submit.firstReset === reset || submit.press === lastPress
}
