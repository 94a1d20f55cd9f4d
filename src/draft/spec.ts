import type { AttributeKey } from '../model/attributes.js'
import type { Style } from '../model/styles.js'
import { CHANNELS, VERBATIM_KEYS } from './draft.js'
import type { Channel, ColorValue, Depth, DraftColor, Pins, Spec, StyleValue } from './draft.js'

export const STYLE_KEYS = { both: 'style', gui: 'gui', cterm: 'cterm' } as const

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

export function asColor(value: ColorValue | undefined): DraftColor | undefined {
  return typeof value === 'object' ? value : undefined
}

export const stylesIn = (value: StyleValue | undefined): readonly Style[] => (typeof value === 'object' ? value : [])

export function colorsIn(spec: Spec): DraftColor[] {
  return Object.values(spec).filter((value): value is DraftColor => typeof value === 'object' && 'hex' in value)
}

/** The pin for a terminal: its own, or else the next richer one's. */
export function pinFor(pins: Pins, depth: Depth): string | undefined {
  return pins[depth] ?? (depth === 8 ? pins[16] : undefined) ?? pins[256]
}

/** Says `omit` for all that is unsaid, so that nothing is derived. */
export function asWritten(spec: Spec): Spec {
  const omitted = [...CHANNELS, STYLE_KEYS].flatMap(({ both, gui, cterm }) =>
    spec[both] ? [] : [gui, cterm, ...(both === 'style' ? ['term'] : [])],
  )
  return spec.link === undefined
    ? { ...Object.fromEntries([...omitted, ...VERBATIM_KEYS].map((key) => [key, 'omit'])), ...spec }
    : spec
}

/** The attributes that an override decides, given all that holds with it. */
export function namedAttributes(override: Spec, result: Spec): AttributeKey[] {
  const named: AttributeKey[] = VERBATIM_KEYS.filter((key) => override[key] !== undefined)
  /** An attribute takes its value from the first of these keys that has one. */
  const decides = (...keys: (keyof Spec)[]): boolean => {
    const source = keys.find((key) => result[key])
    return source !== undefined && override[source] !== undefined
  }
  for (const { both, gui, cterm } of [...CHANNELS, STYLE_KEYS]) {
    if (decides(gui, both, cterm)) named.push(gui)
    if (decides(cterm, both, gui)) named.push(cterm)
  }
  if (decides('term', 'style', 'cterm', 'gui')) named.push('term')
  return named
}
