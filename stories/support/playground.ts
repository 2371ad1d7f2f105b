import { useArgs } from 'storybook/preview-api'

/** Returns a callback that copies a new value into the Controls panel, if that arg is set. */
export function useControlledArg(name: string) {
  const [args, updateArgs] = useArgs()
  return (value: unknown) => args[name] !== undefined && updateArgs({ [name]: value })
}
