// Writes a playground's code. Storybook would print the story's own elements, with their keys and
// the callbacks of its panels, and with no names for the kit's parts.

/** A line of JSX longer than this gets a line for each prop. */
const MAX_WIDTH = 80

type Props = Record<string, unknown>
/** A string is text, and an array has the code of each child. */
type Children = string | string[]

/** What a playground shows, for the chosen controls. */
interface Usage {
  part: string
  /** Any other parts that its children use. */
  otherParts?: string[]
  props: Props
  /** With a value other than `undefined`, the code keeps it in `useState`. */
  controlled?: { prop: string; callback: string; value: unknown; type?: string }
  children: Children
}

/** A prop's value that is written as it is, such as the name of a variable. */
class Expression {
  constructor(readonly code: string) {}
}

const indent = (code: string) => code.replace(/^/gm, '  ')

function literal(value: unknown): string {
  if (value instanceof Expression) return value.code
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  const isSimpleText = typeof value === 'string' && !/['\\\n]/.test(value)
  return isSimpleText ? `'${value}'` : JSON.stringify(value)
}

/** JSX gives these characters a meaning, so text that has one goes in braces. */
const isPlainText = (value: unknown) => typeof value === 'string' && !/["&<>{}\n]/.test(value)

/** Nobody writes a prop that is off, and the functions only feed the Actions panel. */
const isWritten = (value: unknown) =>
  value !== undefined && value !== null && value !== false && typeof value !== 'function'

function attribute(name: string, value: unknown) {
  if (value === true) return name
  return isPlainText(value) ? `${name}="${value}"` : `${name}={${literal(value)}}`
}

/** The code of one element. */
export function jsx(name: string, props: Props, children: Children = ''): string {
  const attributes = Object.entries(props)
    .filter(([, value]) => isWritten(value))
    .map(([prop, value]) => attribute(prop, value))
  let opening = `<${[name, ...attributes].join(' ')}`
  if (opening.length > MAX_WIDTH) opening = `<${name}\n${indent(attributes.join('\n'))}\n`

  if (children === '') return `${opening} />`
  if (Array.isArray(children)) return `${opening}>\n${indent(children.join('\n'))}\n</${name}>`
  const text = isPlainText(children) ? children : `{${literal(children)}}`
  return attributes.length > 1 ? jsx(name, props, [text]) : `${opening}>${text}</${name}>`
}

function toFile({ part, otherParts = [], props, controlled, children }: Usage) {
  const imports = [`import { ${[...otherParts, part].join(', ')} } from 'toggle-kit'`]
  const body = []
  let stateProps = {}
  if (controlled?.value !== undefined) {
    const { prop, callback, value, type } = controlled
    const setter = `set${prop.charAt(0).toUpperCase()}${prop.slice(1)}`
    imports.unshift("import { useState } from 'react'")
    body.push(`const [${prop}, ${setter}] = useState${type ? `<${type}>` : ''}(${literal(value)})`)
    stateProps = { [prop]: new Expression(prop), [callback]: new Expression(setter) }
  }
  body.push('return (', indent(jsx(part, { ...props, ...stateProps }, children)), ')')
  return [...imports, '', 'export function Example() {', ...body.map(indent), '}', ''].join('\n')
}

/** The parameters that make the Code panel show a file that can be pasted into an app. */
export function playgroundCode<Args>(describe: (args: Args) => Usage) {
  const transform = (_: string, { args }: { args: Args }) => toFile(describe(args))
  return { docs: { source: { language: 'tsx', transform } } }
}
