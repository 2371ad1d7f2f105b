// Runs in the test's frame, and turns an element into the point of the window to click.
import { Locator, selectorEngine } from '@vitest/browser/locators'
import { page } from 'vitest/browser'

function centreOf(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  const { left, top, width, height } = element.getBoundingClientRect()
  // Vitest scales the frame to fit the window.
  const frame = window.frameElement.getBoundingClientRect()
  const zoom = frame.width / window.innerWidth
  return { x: frame.left + zoom * (left + width / 2), y: frame.top + zoom * (top + height / 2) }
}

class ElementLocator extends Locator {
  #element

  constructor(element) {
    super()
    this.#element = element
    this.selector = selectorEngine.generateSelectorSimple(element)
  }

  click(options) {
    return super.click({ ...options, ...centreOf(this.#element) })
  }
}

page.extend({ elementLocator: (element) => new ElementLocator(element) })
