// Fills in every attribute of a group for one environment, from whatever its author said.
import { builtInName } from '../editors/groups.js'
import { basicLook } from '../fallback/basic.js'
import type { BasicDepth, BasicLook, Surroundings } from '../fallback/ladder.js'
import { pageOf } from '../fallback/page.js'
import type { Fitted } from '../fallback/fit.js'
import type { AttributeKey, Background, Environment } from '../model.js'
import { joinStyles } from '../styles.js'
import { asWritten, ctermValue, guiValue, layersIn, pinFor } from './spec.js'
import {
  CHANNELS,
  type ColorValue,
  type Definition,
  type Depth,
  type Paint,
  type Spec,
  type StyleValue,
} from './types.js'

/** Every attribute, as `:highlight` takes it or as `omit`. */
export type Derived = Partial<Record<AttributeKey, string>>

export type Derive = (group: string, spec: Spec, environment: Environment) => Derived

export interface Context {
  readonly background: Background
  readonly environments: readonly Environment[]
  /** The last definition of each group, by its name in lower case. */
  readonly definitions: ReadonlyMap<string, Definition>
  readonly approximate: (paint: Paint) => Fitted
  /** Nothing is added to what the author wrote. */
  readonly literal: boolean
}

const keyword = (value: ColorValue): string => (value === 'omit' ? 'omit' : 'NONE')
const styleText = (value: StyleValue): string => (value === 'omit' ? value : joinStyles(value))

function identity(value: Spec[keyof Spec]): string {
  return typeof value === 'object' && 'hex' in value
    ? `${value.written}${value.pins[256]}${value.pins[16]}${value.pins[8]}`
    : String(value)
}

export function richestTerminal(environments: readonly Environment[]): Depth | undefined {
  return ([256, 16, 8] as const).find((depth) => environments.includes(depth))
}

export function deriver({ background, environments, definitions, approximate, literal }: Context): Derive {
  const richest = richestTerminal(environments)
  const hasGui = environments.includes('truecolor')
  const surroundings = new Map<BasicDepth, Surroundings>()

  function basic(group: string, spec: Spec, depth: BasicDepth): BasicLook {
    const own = depth === 0 ? spec.term : spec.cterm
    const styles = own ?? spec.style ?? spec.cterm ?? spec.gui ?? []
    const fixed = own !== undefined || styles === 'omit' || spec.styled === true
    return basicLook(group, spec, styles === 'omit' ? [] : styles, fixed, around(depth))
  }

  function around(depth: BasicDepth): Surroundings {
    const specOf = (group: string): Spec | undefined => {
      const definition = definitions.get(group.toLowerCase())
      return definition && layersIn(definition, depth).base
    }
    const underWay = new Set<string>()
    const lookOf = (group: string): BasicLook | undefined => {
      const spec = specOf(group)
      if (!spec || underWay.has(group)) return undefined
      underWay.add(group)
      const look = spec.link === undefined ? basic(group, spec, depth) : lookOf(spec.link)
      underWay.delete(group)
      return look
    }
    const found = surroundings.get(depth) ?? {
      depth,
      page: pageOf(specOf('normal') ?? {}, depth || 16, background === 'dark'),
      lookOf,
    }
    surroundings.set(depth, found)
    return found
  }

  const derive: Derive = (group, given, environment) => {
    const spec = literal ? asWritten(given) : given
    const depth = typeof environment === 'number' && environment > 0 ? (environment as Depth) : richest
    const look = !literal && (depth === 16 || depth === 8) ? basic(group, spec, depth) : undefined
    const derived: Derived = {}
    CHANNELS.forEach((channel) => {
      const gui = guiValue(spec, channel)
      const cterm = ctermValue(spec, channel)
      derived[channel.gui] =
        !hasGui && !spec[channel.gui] ? 'omit' : typeof gui === 'string' ? keyword(gui) : gui.written
      if (look) derived[channel.cterm] = look[channel.both]?.text ?? keyword(cterm)
      else if (typeof cterm === 'string') derived[channel.cterm] = keyword(cterm)
      else if (depth === undefined && !spec[channel.cterm]) derived[channel.cterm] = 'omit'
      else derived[channel.cterm] = pinFor(cterm.pins, depth ?? 256) ?? String(approximate(cterm).index)
    })
    const cterm = spec.cterm ?? spec.style ?? spec.gui ?? []
    const term = spec.term ?? spec.style ?? cterm
    derived.gui = !hasGui && !spec.gui ? 'omit' : styleText(spec.gui ?? spec.style ?? spec.cterm ?? [])
    derived.cterm = styleText(look && typeof environment === 'number' && cterm !== 'omit' ? look.styles : cterm)
    if (environment === 0 && term !== 'omit') derived.term = styleText(literal ? term : basic(group, spec, 0).styles)
    else derived.term = styleText(spec.term ?? 'omit')
    derived.blend = typeof spec.blend === 'number' ? String(spec.blend) : keyword(spec.blend ?? 'none')
    return derived
  }

  // A scheme's plugin groups are many, and their looks are few. Only built-in groups have roles.
  const known = new Map<string, Derived>()
  return (group, spec, environment) => {
    if (typeof environment === 'string' || environment === 256 || builtInName(group))
      return derive(group, spec, environment)
    const key = Object.entries(spec).reduce(
      (text, [name, value]) => `${text} ${name} ${identity(value)}`,
      String(environment),
    )
    const derived = known.get(key) ?? derive(group, spec, environment)
    known.set(key, derived)
    return { ...derived }
  }
}
