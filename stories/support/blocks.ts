/** A page's comment that names an example's file, with the code block after it, if there is one. */
export const EXAMPLE_BLOCK = /^<!-- example: (\S+) -->\n(?:\n```tsx\n[^]*?^```\n)?/gm

/** A page's comment that names an exported type, with the table after it, if there is one. */
export const PROPS_BLOCK = /^<!-- props: (\w+)(?: without (\w+))? -->\n(?:\n(?:\|.*\n)+)?/gm
