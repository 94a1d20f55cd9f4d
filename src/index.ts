// All that is exported here is promised to keep working. test/exports.test.ts pins the list.
export { color, colorscheme, fromXterm, SchemeError, toXterm } from './host/library/core.js'
export { check, resolve } from './host/library/judge.js'
export { theme } from './theme/theme.js'

export type { Finding } from './check/finding.js'
export type { Color, ColorInput } from './dsl/color.js'
export type { Attributes, Builder, Group, Highlight, Option, Settings } from './dsl/types.js'
export type { Scheme } from './host/scheme.js'
export type { Background, Environment } from './model/model.js'
export type { Look, Resolved, Situation } from './resolve/resolve.js'
export type { Style } from './model/styles.js'
export type { Palette, ThemeColors } from './theme/palette.js'
