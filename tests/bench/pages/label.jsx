/** The markup of the kit's label, for the other subjects. Without text, the control stands alone. */
export function Label({ text, children }) {
  if (!text) return children
  return (
    <label>
      {children}
      <span>{text}</span>
    </label>
  )
}
