export { default } from './toggle-kit.jsx'
