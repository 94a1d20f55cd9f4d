// All that is exported here is promised to keep working. test/library/exports.test.ts pins the list.
export * from './library/exports.js'

export type { Finding } from './check/finding.js'
export type { Color, ColorInput } from './dsl/color.js'
export type { Attributes, Builder, Group, Highlight, Option, Settings } from './dsl/types.js'
export type { Scheme } from './library/scheme.js'
export type { Background, Environment } from './model/model.js'
export type { OwnPort } from './ports/own-ports.js'
export type { PortColors } from './ports/types.js'
export type { Look } from './resolve/look.js'
export type { Resolved, Situation } from './resolve/resolve.js'
export type { Style } from './model/styles.js'
export type { Palette, ThemeColors } from './theme/palette.js'
