import type { ComponentType } from 'react'

const modules = import.meta.glob<object>('../*/examples/*.tsx', { eager: true })
const sources = import.meta.glob<string>('../*/examples/*.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
})

/** The code of a longer example starts folded. */
const MAX_UNFOLDED_LINES = 35

/** A story that renders an example and shows its file, so that the code on show is what runs. */
export function example(Example: ComponentType) {
  const path = Object.keys(modules).find((it) => Object.values(modules[it]!).includes(Example))
  if (!path) throw new Error(`Export ${Example.name} from a file in an examples/ folder.`)
  const code = sources[path]!
  const sourceState = code.split('\n').length > MAX_UNFOLDED_LINES ? 'hidden' : 'shown'
  return {
    render: () => <Example />,
    parameters: {
      file: path.replace('..', 'stories'),
      controls: { disable: true },
      actions: { disable: true },
      docs: { source: { code, language: 'tsx' }, canvas: { sourceState } },
    },
  }
}
