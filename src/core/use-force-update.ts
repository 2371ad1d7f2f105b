import { useReducer } from 'react'

const increment = (count: number) => count + 1

/** Returns a number, and a function that renders again with the next one. */
export const useRefresh = () => useReducer(increment, 0)
