import react from '@vitejs/plugin-react'

// With this threshold the build fails if the compiler passes over a component.
const compiler = ['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]

export default { plugins: [react({ babel: { plugins: [compiler] } })] }
