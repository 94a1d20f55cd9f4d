// All that the package exports but `load`, which hands this to the modules that it runs.
export { color, fromXterm, toXterm } from '../dsl/color.js'
export { SchemeError } from '../model/diagnostic.js'
export { theme } from '../theme/theme.js'
export { colorscheme } from './colorscheme.js'
export { check, resolve } from './inspect.js'
