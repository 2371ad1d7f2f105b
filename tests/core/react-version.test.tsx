import { version } from 'react'
import { version as domVersion } from 'react-dom'
import { expect, test } from 'vitest'

test('the tests run on the React that was asked for', () => {
  const major = process.env.REACT_VERSION ?? '19'
  expect([version, domVersion].map((it) => it.split('.')[0])).toEqual([major, major])
})
