import { DARK_QUERY, THEME_SPELLINGS, type Theme } from './theme.js'

// With "<" escaped, no value can close the script element or open a comment in it.
const toScriptLiteral = (value: unknown) => JSON.stringify(value ?? null).replace(/</g, '\\u003c')

/** The source of a script that puts the theme on `<html>`, before React has loaded. */
export const getScriptSource = (theme: Theme) => `{
  let text = null;
  try { text = localStorage.getItem(${toScriptLiteral(theme.storageKey)}) } catch {}
  const chosen = ${THEME_SPELLINGS.on}.test(text) || (${THEME_SPELLINGS.off}.test(text) ? false : null);
  const dark = ${toScriptLiteral(theme.forced)} ?? chosen ?? ${toScriptLiteral(theme.defaultOn)} ?? matchMedia('${DARK_QUERY}').matches;
  const scheme = dark ? 'dark' : 'light';
  const classes = ${toScriptLiteral([theme.lightClasses, theme.darkClasses])};
  const attribute = ${toScriptLiteral(theme.attribute)};
  const html = document.documentElement;
  html.style.colorScheme = scheme;
  for (const name of classes[+!dark]) html.classList.toggle(name, false);
  for (const name of classes[+dark]) html.classList.toggle(name, true);
  if (attribute) html.setAttribute(attribute, scheme);
}`
