import { useEffect, useLayoutEffect as useClientLayoutEffect } from 'react'

/** `useLayoutEffect`, without the warning that React 18 logs for it on a server. */
export const useLayoutEffect = typeof document === 'undefined' ? useEffect : useClientLayoutEffect
