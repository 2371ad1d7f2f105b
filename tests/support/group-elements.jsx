// Values for a group's `render`, in valid markup.

export const renderRow = ({ children, ...props }) => (
  <table>
    <tbody>
      <tr {...props} children={<td>{children}</td>} />
    </tbody>
  </table>
)

export const renderList = ({ children, ...props }) => (
  <ul {...props} children={<li>{children}</li>} />
)
