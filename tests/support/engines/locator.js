// Runs in the test's frame, and turns an element into the point of the window to click.
import { Locator, selectorEngine } from '@vitest/browser/locators'
import { page } from 'vitest/browser'
import { centreOf } from '../centre.js'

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
