// Turns a definition into steps for one environment: its base, then what each option changes. Steps add up in the
// editor as the overrides do in the draft, so that any number of options costs one step each.
import { ctermNumber, nameAtEight } from '../../color/ansi.js'
import { testsExclude } from '../condition.js'
import { attributeKeys, type AttributeKey, type Environment, type Test } from '../model.js'
import type { Derive, Derived } from './derive.js'
import { compose, layersIn, namedAttributes } from './spec.js'
import type { Definition } from './types.js'

/** Attributes to set, a link, or attributes and then a link. */
export interface Patch {
  readonly attributes?: Derived | undefined
  readonly link?: string | undefined
  /** The attributes that the author named. The others are fallbacks, which yield to what another option names. */
  readonly named?: readonly AttributeKey[] | undefined
}

/** The tests of each step. */
export function stepTests({ overrides }: Definition): (readonly Test[])[] {
  return [[], ...overrides.map(({ tests }) => tests).filter((tests) => tests.length > 0)]
}

/** With 8 colors, a bright name as the foreground turns bold on, and a dark name turns it off. */
export function upsetsBold(ctermfg: string | undefined, cterm: string): boolean {
  const number = nameAtEight(ctermfg)
  return number !== undefined && (number >= 8 || cterm.includes('bold'))
}

/** The number of a dark color's name. */
export function asNumber(color: string | undefined): string | undefined {
  const number = ctermNumber(color ?? '', 8)
  return number !== undefined && number < 8 ? String(number) : color
}

/** So either a `cterm=` follows the name, or the name becomes a number. */
function keepBold(patch: Derived, result: Derived, styleKnown: boolean): void {
  if (patch.ctermfg === undefined || (patch.cterm ?? 'omit') !== 'omit') return
  if (styleKnown && result.cterm !== undefined && result.cterm !== 'omit') {
    if (upsetsBold(patch.ctermfg, result.cterm)) patch.cterm = result.cterm
  } else patch.ctermfg = asNumber(patch.ctermfg)
}

export function patchesIn(definition: Definition, environment: Environment, derive: Derive): (Patch | undefined)[] {
  const { base, options } = layersIn(definition, environment)

  const specs = [base, ...options]
  const tests = stepTests(definition)
  const coincide = (i: number, j: number): boolean => specs[j] !== undefined && !testsExclude(tests[i], tests[j])
  const plain = (): Derived => derive('', {}, environment)
  const before = base.link === undefined ? derive(definition.group, base, environment) : plain()
  const patches: (Patch | undefined)[] = []

  for (const [i, spec] of specs.entries()) {
    const earlier = patches.flatMap((patch, j) => (patch && j > 0 && coincide(i, j) ? [patch] : []))
    if (spec === undefined) patches.push(undefined)
    else if (spec.link !== undefined) {
      // A later option may break the link, which would revive the attributes under it, unless it states them all.
      const later = specs.flatMap((other, j) => (j > i && coincide(i, j) && other?.link === undefined ? [j] : []))
      const mingles = (j: number): boolean => specs.some((_, k) => k > 0 && k < j && coincide(j, k))
      patches.push({ link: spec.link, attributes: later.some(mingles) ? plain() : undefined })
    } else {
      const merged = i === 0 ? base : compose(base, spec)
      const result = i === 0 ? before : derive(definition.group, merged, environment)
      const whole = i === 0 || spec.whole === true || (base.link !== undefined && earlier.length === 0)
      const named = whole ? attributeKeys(result) : namedAttributes(spec, merged)
      const disturbed = (key: AttributeKey): boolean =>
        base.link !== undefined ||
        earlier.some((patch) => patch.link !== undefined || patch.attributes?.[key] !== undefined)
      const keys = attributeKeys(result).filter(
        (key) => whole || result[key] !== before[key] || (named.includes(key) && disturbed(key)),
      )
      const attributes: Derived = Object.fromEntries(keys.map((key) => [key, result[key]]))
      // Without colors, only a style is left to break a link with.
      if (environment === 0 && [base, ...earlier].some(({ link }) => link !== undefined))
        attributes.term ??= result.term
      if (environment === 8 && !(definition.literal && result.cterm === 'omit'))
        keepBold(attributes, result, !disturbed('cterm'))
      patches.push({ attributes, named })
    }
  }
  return patches
}
