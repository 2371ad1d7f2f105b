import { useReducer } from 'react'

const increment = (count: number) => count + 1

/** Returns how many updates have been forced, and a function that forces another. */
export const useForceUpdate = () => useReducer(increment, 0)
