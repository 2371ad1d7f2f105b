import { join } from 'node:path'

/** Set by `npm run test:consumers`, which runs the behaviour tests again on React 18. */
export const onReact18 = process.env.REACT_VERSION === '18'

const modules = join(import.meta.dirname, '../package/react-18/node_modules')

export const reactAlias = (
  onReact18
    ? [
        'react',
        'react-dom',
        '@testing-library/react',
        '@testing-library/user-event',
        'react-hook-form',
      ]
    : []
).map((name) => ({ find: name, replacement: join(modules, name) }))
