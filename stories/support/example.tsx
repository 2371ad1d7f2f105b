import type { ComponentType } from 'react'

const modules = import.meta.glob<object>('../*/examples/*.tsx', { eager: true })
const sources = import.meta.glob<string>('../*/examples/*.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
})

/** A story that renders an example and shows its file, so that the code on show is what runs. */
export function example<Props extends object>(
  Example: ComponentType<Props>,
  { controls = true } = {},
) {
  const path = Object.keys(modules).find((it) => Object.values(modules[it]!).includes(Example))
  if (!path) throw new Error(`Export ${Example.name} from a file in an examples/ folder.`)
  return {
    // The key restarts it when a control changes, as defaults are read only at the start.
    render: (args: object) => <Example key={JSON.stringify(args)} {...(args as Props)} />,
    parameters: {
      ...(!controls && { controls: { disable: true } }),
      docs: { source: { code: sources[path], language: 'tsx' } },
    },
  }
}
