// Fills in every attribute of a group for one environment, from whatever its author said.
import { CHANNELS, VERBATIM_KEYS } from '../draft/draft.js'
import type { Channel, ColorValue, Definition, Depth, DraftColor, Spec, StyleValue } from '../draft/draft.js'
import { asWritten, ctermValue, guiValue, pinFor } from '../draft/spec.js'
import { basicLooks } from '../fallback/basic/basic.js'
import type { BasicLook } from '../fallback/basic/emphasis.js'
import type { Fitted } from '../fallback/xterm/fit.js'
import type { AttributeKey } from '../model/attributes.js'
import type { Background, Environment } from '../model/model.js'
import { joinStyles } from '../model/styles.js'
import { orStraight } from './underlines.js'

/** Every attribute, as `:highlight` takes it or as `omit`. That command adds to a default, so what is unsaid is `NONE`. */
export type Derived = Partial<Record<AttributeKey, string>>

export type Derive = (group: string, spec: Spec, environment: Environment) => Derived

export interface Context {
  readonly background: Background
  readonly environments: readonly Environment[]
  /** The last definition of each group, by its name in lower case. */
  readonly definitions: ReadonlyMap<string, Definition>
  readonly approximate: (color: DraftColor) => Fitted
  /** Nothing is added to what the author wrote. */
  readonly literal: boolean
}

const keyword = (value: ColorValue): string => (value === 'omit' ? 'omit' : 'NONE')
const styleText = (value: StyleValue): string => (value === 'omit' ? value : joinStyles(value))

/** Whether an attribute is set to something other than NONE. */
export const hasValue = (value: string | undefined): boolean =>
  value !== undefined && value !== 'NONE' && value !== 'omit'

export function richestTerminal(environments: readonly Environment[]): Depth | undefined {
  return ([256, 16, 8] as const).find((depth) => environments.includes(depth))
}

export function deriver({ background, environments, definitions, approximate, literal }: Context): Derive {
  const richest = richestTerminal(environments)
  const hasGui = environments.includes('truecolor')
  const basicLook = basicLooks(definitions, background)

  function guiColor(spec: Spec, channel: Channel): string {
    if (!hasGui && !spec[channel.gui]) return 'omit'
    const color = guiValue(spec, channel)
    return typeof color === 'string' ? keyword(color) : color.written
  }

  function ctermColor(spec: Spec, channel: Channel, depth: Depth | undefined, look: BasicLook | undefined): string {
    const color = ctermValue(spec, channel)
    if (look) return look[channel.both]?.text ?? keyword(color)
    if (typeof color === 'string') return keyword(color)
    if (depth === undefined && !spec[channel.cterm]) return 'omit'
    return pinFor(color.pins, depth ?? 256) ?? String(approximate(color).index)
  }

  function monochromeStyles(group: string, spec: Spec): StyleValue {
    const stated = spec.term ?? spec.style ?? spec.cterm ?? spec.gui ?? []
    return literal || stated === 'omit' ? stated : basicLook(group, spec, 0).styles
  }

  return (group, given, environment) => {
    const spec = literal ? asWritten(given) : given
    // The cterm attributes of any other environment are those of the richest terminal.
    const depth = typeof environment === 'string' || environment === 0 ? richest : environment
    const look = !literal && (depth === 16 || depth === 8) ? basicLook(group, spec, depth) : undefined
    const derived: Derived = {}
    for (const channel of CHANNELS) {
      derived[channel.gui] = guiColor(spec, channel)
      derived[channel.cterm] = ctermColor(spec, channel, depth, look)
    }
    const cterm = spec.cterm ?? spec.style ?? spec.gui ?? []
    const hasFallbackStyles = look !== undefined && typeof environment === 'number' && cterm !== 'omit'
    derived.gui = hasGui || spec.gui ? styleText(spec.gui ?? spec.style ?? spec.cterm ?? []) : 'omit'
    derived.cterm = styleText(hasFallbackStyles ? look.styles : cterm)
    derived.term = styleText(environment === 0 ? monochromeStyles(group, spec) : (spec.term ?? 'omit'))
    if (!spec.cterm) derived.cterm = orStraight(derived.cterm)
    if (!spec.term) derived.term = orStraight(derived.term)
    for (const key of VERBATIM_KEYS) derived[key] = spec[key] ?? 'NONE'
    return derived
  }
}
