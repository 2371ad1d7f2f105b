// The styles that keep a closed panel closed, with or without the kit's stylesheet, and whatever
// `display` the app gives it. They are in a stylesheet of their own, so the panel's inline styles
// are never touched. It is an adopted one, because a Content Security Policy may refuse a <style>.

/** Suspends a panel's transitions and animations while it is measured. */
export const MEASURING_ATTRIBUTE = 'data-tk-measuring'

// The first rule has no specificity, so that an app's rule can show closed panels in print.
//
// A closed panel may have a box, for find-in-page or from an app's `!important` class. The second
// rule takes it out of the flow and out of sight, but keeps a width for content that measures itself.
//
// The last rule keeps a nested panel from inheriting the height of the moving panel around it.
const CSS = `
:where(.tk-panel[hidden]) { display: none !important }
@media screen {
  .tk-panel[hidden] {
    display: none !important;
    content-visibility: hidden;
    position: absolute !important;
    inset-inline: 0 !important;
    padding-block: 0 !important;
    border-block: 0 !important;
    scale: 0 !important
  }
  .tk-panel[hidden=until-found] { display: block !important }
}
@media print { .tk-panel[hidden] { content-visibility: visible } }
.tk-panel[hidden], [${MEASURING_ATTRIBUTE}] { transition: none !important; animation: none !important }
:where(.tk-panel) { --tk-panel-height: initial }`

const sheetsByDocument = new WeakMap<Document, CSSStyleSheet>()

/** Adds the styles to a panel's document or shadow root, unless it has them already. */
export function adoptHiddenStyles(panel: HTMLElement): void {
  const { ownerDocument } = panel
  // A panel in a portal that is not attached yet has no root with stylesheets. jsdom has none at all.
  const sheets =
    (panel.getRootNode() as Document).adoptedStyleSheets ?? ownerDocument.adoptedStyleSheets
  if (!sheets || !ownerDocument.defaultView) return

  let sheet = sheetsByDocument.get(ownerDocument)
  if (!sheet) {
    // A frame can adopt only a sheet that was made by its own window.
    sheet = new ownerDocument.defaultView.CSSStyleSheet()
    sheet.replaceSync(CSS)
    sheetsByDocument.set(ownerDocument, sheet)
  }
  if (!sheets.includes(sheet)) sheets.push(sheet)
}
