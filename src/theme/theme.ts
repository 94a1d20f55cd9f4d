import { isDark } from '../color/measure.js'
import { asOneCall } from '../dsl/builder.js'
import { atCaller } from '../dsl/position.js'
import type { Builder } from '../dsl/types.js'
import { fail, oneOf, quote } from '../model/diagnostic.js'
import { colorsOf } from './colors/colors.js'
import { terminalColorsOf } from './colors/terminal.js'
import { defineBasic } from './groups/basic.js'
import { defineEditor } from './groups/editor.js'
import { defineSyntax } from './groups/syntax.js'
import { groupWriter } from './groups/writer.js'
import { PALETTE_KEYS, readPalette, recordOf, type Palette, type ThemeColors } from './palette.js'
import { definePlugin } from './plugin.js'
import * as PLUGINS from './plugins/index.js'

type PluginName = keyof typeof PLUGINS

/** What `theme` covers. */
export interface ThemeSettings {
  /** The plugins to define groups for. By default `'all'`. */
  readonly plugins?: 'all' | readonly PluginName[] | undefined
}

function readPlugins(settings: unknown): PluginName[] {
  const names = Object.keys(PLUGINS).sort() as PluginName[]
  const hint = "write { plugins: ['gitsigns', 'telescope'] }, or { plugins: [] } for none"
  if (typeof settings !== 'object' || settings === null || Array.isArray(settings)) {
    return fail(`the settings of the theme are ${quote(settings)}, not an object`, { hint })
  }
  for (const key of Object.keys(settings)) oneOf('setting', key, ['plugins'])
  const { plugins = 'all' } = settings as { plugins?: unknown }
  if (plugins === 'all') return names
  if (!Array.isArray(plugins)) return fail(`the plugins are ${quote(plugins)}, not 'all' or an array`, { hint })
  return plugins.map((name) => oneOf('plugin', name, names))
}

/**
 * Defines a whole theme from a palette: the editor's own groups, tree-sitter captures, LSP tokens, plugins, terminal
 * colors, and the options `transparent` and `italics`. A color that cannot be read on `bg` is made lighter or darker.
 * Any later `highlight` or `link` wins.
 *
 * @example
 * const c = theme(s, { bg: '#1b1d2b', fg: '#d5d8e8', blue: '#86aef5' })
 * s.highlight('Statement', { fg: c.blue, style: 'bold' })
 * @returns The whole palette, as it is drawn.
 */
export function theme(s: Builder, palette: Palette, settings: ThemeSettings = {}): ThemeColors {
  const [given, plugins] = atCaller(() => {
    if (typeof (s as Partial<Builder> | undefined)?.highlight !== 'function') {
      fail(`theme needs the scheme's builder first, not ${quote(s)}`, { hint: 'write theme(s, { bg, fg })' })
    }
    return [readPalette(palette), readPlugins(settings)] as const
  })
  const c = colorsOf(given, s.environments)
  asOneCall(s, () => {
    const define = groupWriter(s, c)
    s.terminalColors(terminalColorsOf(c))
    defineEditor(define, c)
    defineSyntax(define, c)
    defineBasic(define, isDark(c.bg.hex))
    for (const name of plugins) definePlugin(define, c, PLUGINS[name])
  })
  return Object.freeze(recordOf(PALETTE_KEYS, (key) => c[key]))
}
