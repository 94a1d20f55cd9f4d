import type { AttributeKey, Environment } from '../model.js'
import {
  CHANNELS,
  type Channel,
  type ColorValue,
  type Definition,
  type Depth,
  type Paint,
  type Pins,
  type Spec,
} from './types.js'

const REPLACES = {
  fg: ['guifg', 'ctermfg'],
  bg: ['guibg', 'ctermbg'],
  sp: ['guisp', 'ctermul'],
  style: ['gui', 'cterm', 'term', 'styled'],
} as const

/** What holds after `later` overrides `earlier`. */
export function compose(earlier: Spec, later: Spec): Spec {
  if (later.link !== undefined || later.whole) return later
  // Breaking a link revives whatever the group had before it, so nothing may be left unsaid.
  if (earlier.link !== undefined) return { ...later, whole: true }
  const kept: { -readonly [Key in keyof Spec]: Spec[Key] } = { ...earlier }
  for (const shorthand of ['fg', 'bg', 'sp', 'style'] as const) {
    if (later[shorthand] !== undefined) for (const key of REPLACES[shorthand]) delete kept[key]
  }
  return { ...kept, ...later }
}

export function guiValue(spec: Spec, { both, gui, cterm }: Channel): ColorValue {
  return spec[gui] ?? spec[both] ?? spec[cterm] ?? 'none'
}

export function ctermValue(spec: Spec, { both, gui, cterm }: Channel): ColorValue {
  return spec[cterm] ?? spec[both] ?? spec[gui] ?? 'none'
}

export function asPaint(value: ColorValue | undefined): Paint | undefined {
  return typeof value === 'object' ? value : undefined
}

/** The pin for a terminal: its own, or else the next richer one's. */
export function pinFor(pins: Pins, depth: Depth): string | undefined {
  return pins[depth] ?? (depth === 8 ? pins[16] : undefined) ?? pins[256]
}

/** Says `omit` for all that is unsaid, so that nothing is derived. */
export function asWritten(spec: Spec): Spec {
  const omitted = [...CHANNELS, { both: 'style', gui: 'gui', cterm: 'cterm' } as const].flatMap(
    ({ both, gui, cterm }) => (spec[both] ? [] : [gui, cterm, ...(both === 'style' ? ['term'] : [])]),
  )
  return spec.link === undefined
    ? { ...Object.fromEntries(omitted.map((key) => [key, 'omit'])), blend: 'omit', ...spec }
    : spec
}

/** The attributes that an override decides, given all that holds with it. */
export function namedAttributes(override: Spec, result: Spec): AttributeKey[] {
  const named: AttributeKey[] = override.blend === undefined ? [] : ['blend']
  for (const { both, gui, cterm } of [...CHANNELS, { both: 'style', gui: 'gui', cterm: 'cterm' } as const]) {
    if (override[result[gui] ? gui : result[both] ? both : cterm]) named.push(gui)
    if (override[result[cterm] ? cterm : result[both] ? both : gui]) named.push(cterm)
  }
  if (override[result.term ? 'term' : result.style ? 'style' : result.cterm ? 'cterm' : 'gui']) named.push('term')
  return named
}

/** A definition in one environment: what always holds, and what each option's override changes, if it applies. */
export interface Layers {
  readonly base: Spec
  readonly options: readonly (Spec | undefined)[]
}

export function layersIn({ spec, overrides }: Definition, environment: Environment): Layers {
  let base = spec
  let options: (Spec | undefined)[] = []
  overrides.forEach((override) => {
    const applies = override.environments?.includes(environment) ?? true
    if (override.tests.length > 0) options.push(applies ? override.spec : undefined)
    else if (applies) {
      // The later override wins, also over the options before it.
      base = compose(base, override.spec)
      options = options.map((option) => option && compose(option, override.spec))
    }
  })
  return { base, options }
}

/** Each look that the group can have there with at most one option changed. */
export function variantsIn(definition: Definition, environment: Environment): Spec[] {
  const { base, options } = layersIn(definition, environment)
  const variants = [base]
  options.forEach((option) => option && variants.push(compose(base, option)))
  return variants
}
