/** The focused element of an element's own tree. For one in a shadow root, the document gives the host. */
export const getFocused = (element: Element) =>
  (element.getRootNode() as Document | ShadowRoot).activeElement

export const hasFocus = (element: Element) => getFocused(element) === element

export const containsFocus = (element: Element) => element.contains(getFocused(element))
