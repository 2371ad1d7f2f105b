import type { ComponentType } from 'react'

const modules = import.meta.glob<object>('../*/examples/*.tsx', { eager: true })
const sources = import.meta.glob<string>('../*/examples/*.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
})

/** A story that renders an example and shows its file, so that the code on show is what runs. */
export function example(Example: ComponentType) {
  const path = Object.keys(modules).find((it) => Object.values(modules[it]!).includes(Example))
  if (!path) throw new Error(`Export ${Example.name} from a file in an examples/ folder.`)
  const code = sources[path]!
  return {
    render: () => <Example />,
    parameters: {
      file: path.replace('..', 'stories'),
      controls: { disable: true },
      actions: { disable: true },
      docs: { source: { code, language: 'tsx' }, canvas: { sourceState: 'shown' } },
    },
  }
}
