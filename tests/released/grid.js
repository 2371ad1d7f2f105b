// A picture is a grid of one markup in every state. The cells have a fixed size, so that a change
// in one of them moves no other.
const COLUMNS = {
  plain: {},
  focused: {},
  disabled: { disabled: true },
  'read-only': { readOnly: true },
  invalid: { invalid: true },
  'invalid and disabled': { invalid: true, disabled: true },
}

const CELL = { width: 260, height: 330 }

export const CELLS = [false, true].flatMap((on, row) =>
  Object.entries(COLUMNS).map(([name, props], column) => ({
    state: `${name}, ${on ? 'on' : 'off'}`,
    props: { on, ...props },
    box: { left: column * CELL.width, top: row * CELL.height, ...CELL },
  })),
)

export const VIEWPORT = { width: Object.keys(COLUMNS).length * CELL.width, height: 2 * CELL.height }
