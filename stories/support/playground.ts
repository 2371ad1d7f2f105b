import { useArgs } from 'storybook/preview-api'

/** Returns a function that keeps a controlled prop's control up to date, once that has been set. */
export function useControlledArg(name: string) {
  const [args, updateArgs] = useArgs()
  return (value: unknown) => args[name] !== undefined && updateArgs({ [name]: value })
}
