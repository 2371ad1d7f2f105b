// Makes the manual's tables of props from the exported types and their JSDoc.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import docgen from 'react-docgen-typescript'
import { checkout } from './pack.js'

const parser = docgen.withCustomConfig(join(checkout, 'tsconfig.json'), {
  shouldRemoveUndefinedFromOptional: true,
  savePropValueAsString: true,
  // Leaves out the props of HTML elements.
  propFilter: ({ parent }) => !parent?.fileName.includes('node_modules'),
})

/** Returns the members of each type. The library reads components, so each type is given to one. */
export function readTypes(names, folder) {
  const file = join(folder, 'types.tsx')
  const components = names.map((name) => `export const ${name} = (props: kit.${name}) => null`)
  writeFileSync(
    file,
    [`import type * as kit from ${JSON.stringify(join(checkout, 'src'))}`, ...components].join(
      '\n',
    ),
  )
  return new Map(
    parser.parse(file).map(({ displayName, props }) => [displayName, Object.values(props)]),
  )
}

const code = (text) => (text ? `\`${text}\`` : '')

/** TypeScript spells out more than a reader needs: type parameters, their defaults and brackets. */
const formatType = (type) =>
  type
    .replace(/^<.*?>(?=\()/, '')
    .replace(/NoInfer<(\w+)>/, '$1')
    .replace(/\?: \((.*)\) \| undefined/, '?: $1')
    .replace(/ReactElement<unknown, [^>]*>>/, 'ReactElement')
    .replace(/^\((\(.*=>.*)\)$/, '$1')
    .replaceAll('"', "'")

/** What draws the content comes after what holds the state. */
const isContent = ({ name }) => /^(children|render|get\w+Props)$/.test(name)

/** A prop that can only be `false` tells two types of props apart, and nobody passes it. */
const isPassed = ({ type }) => type.name !== 'false'

/** `base` names an interface whose members have a table elsewhere. */
export function toTable(typeName, members, base) {
  const own = members
    .filter(({ parent }) => !base || parent.name !== base)
    .filter(isPassed)
    .sort((a, b) => isContent(a) - isContent(b))
  // What a hook returns has no defaults, and nothing that the caller must pass.
  const isResult = typeName.endsWith('Api')
  const rows = own.map(({ name, type, required, defaultValue, description }) => {
    if (!description) throw new Error(`${typeName}.${name} needs a JSDoc comment.`)
    const fallback = required ? 'Required' : code(defaultValue?.value)
    return [code(name), code(formatType(type.name)), ...(isResult ? [] : [fallback]), description]
  })
  const noun = typeName.endsWith('Props') ? 'Prop' : 'Option'
  const head = isResult ? ['Member', 'Type', 'Meaning'] : [noun, 'Type', 'Default', 'Meaning']
  const toCell = (text) => text.replaceAll('|', '\\|').replaceAll('\n', ' ')
  return [head, head.map(() => '---'), ...rows]
    .map((row) => `| ${row.map(toCell).join(' | ')} |\n`)
    .join('')
}
