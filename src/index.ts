import { checkScheme } from './check/check.js'
import { withoutExplanation, type Finding } from './check/finding.js'
import { defineScheme } from './dsl/define.js'
import { atCaller } from './dsl/position.js'
import type { Builder, Settings } from './dsl/types.js'
import { modelOf, toScheme, type Scheme } from './host/scheme.js'
import { describe } from './scheme/diagnostic.js'
import type { Background } from './scheme/model.js'
import { resolve as resolveModel, type Resolved, type Situation } from './scheme/resolve.js'

export type { Finding } from './check/finding.js'
export { color, fromXterm, toXterm, type Color, type ColorInput } from './dsl/color.js'
export type { Attributes, Builder, Group, Highlight, Option, Settings } from './dsl/types.js'
export type { Scheme } from './host/scheme.js'
export { SchemeError } from './scheme/diagnostic.js'
export type { Background, Environment } from './scheme/model.js'
export type { Look, Resolved, Situation } from './scheme/resolve.js'
export type { Style } from './scheme/styles.js'
export type { Palette, ThemeColors } from './theme/palette.js'
export type { PluginName } from './theme/plugins.js'
export { theme, type ThemeSettings } from './theme/theme.js'

/**
 * Describes a color scheme. The body runs at once, one time for each background.
 *
 * @example
 * export default colorscheme('ink', 'dark', (s) => {
 *   s.highlight('Normal', { fg: '#d5d8e8', bg: '#1b1d2b' })
 * })
 * @throws SchemeError with every fault that the body has, each at its place in the source.
 */
export function colorscheme(
  name: string,
  settings: Background | 'both' | Settings,
  body?: (s: Builder) => void,
): Scheme {
  return toScheme(defineScheme(name, settings, body))
}

/**
 * Says what an editor will draw for a scheme, its own defaults and links included.
 *
 * @example resolve(scheme, { editor: 'nvim', environment: 256 }).look('Comment').fg
 */
export function resolve(scheme: Scheme, situation?: Situation): Resolved {
  return atCaller(() => resolveModel(modelOf(scheme), situation))
}

/**
 * Runs the rules of `vimcolorscheme check`. `unjudged` says what they could not judge, such as raw code.
 *
 * @example expect(check(scheme).findings).toEqual([])
 */
export function check(scheme: Scheme): { findings: Finding[]; unjudged: string[] } {
  const { findings, unjudged } = checkScheme(modelOf(scheme))
  return { findings: findings.map(withoutExplanation), unjudged: unjudged.map(describe) }
}
