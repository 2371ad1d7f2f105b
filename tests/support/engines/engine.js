/** The browser engine under test. `npm run test:engines` sets it. */
export const engine = process.env.ENGINE ?? 'chromium'
