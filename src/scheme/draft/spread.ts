// Turns one definition into the entries that give it its look in every environment and for every option.
import { testsExclude } from '../condition.js'
import { hasDefaultBlend, hasDefaultSpecial } from '../editors/groups.js'
import { attributeKeys, ENVIRONMENTS, type AttributeKey, type Condition, type Environment } from '../model.js'
import type { Highlight, Link, Test } from '../model.js'
import type { Derive, Derived } from './derive.js'
import { corrections, linesFor, type Line } from './lines.js'
import { asNumber, patchesIn, stepTests, type Patch } from './patches.js'
import type { Definition } from './types.js'
import { CTERM_KEYS, isColor, wantsOf, type Want } from './wants.js'

/** An entry, and when it is written: lower phases come first, so that entries with one condition meet. */
export interface Phased {
  readonly entry: Highlight | Link
  readonly phase: number
}

const PHASES = { unconditional: 0, conditional: 1, correction: 2, afterCorrections: 3, perStep: 4 }

/** The declared environment that stands for an actual one: itself, else the next poorer with colors, else the poorest. */
function standIn(actual: Environment, declared: readonly Environment[]): Environment {
  if (declared.includes(actual)) return actual
  const poorer = ENVIRONMENTS.slice(ENVIRONMENTS.indexOf(actual)).filter((one) => one !== 0)
  return poorer.find((one) => declared.includes(one)) ?? declared.findLast((one) => one !== 0) ?? 0
}

/** The attributes that a definition leaves out unless it, an earlier one or the editor's default uses them. */
function unusedExtras(
  { group, classic, spec }: Definition,
  patches: readonly Patch[],
  dirty: readonly AttributeKey[],
): AttributeKey[] {
  const special = !classic && hasDefaultSpecial(group)
  const underlined = (): boolean => patches.some(({ attributes }) => attributes?.cterm?.includes('under'))
  const needed = {
    guisp: spec.guisp === 'none' || special,
    // `:highlight clear` forgets to clear ctermul, and other schemes set it for the spelling groups.
    ctermul: spec.ctermul === 'none' || (special && /^spell/i.test(group) && underlined()),
    blend: !classic && hasDefaultBlend(group),
  }
  const used = (key: AttributeKey): boolean =>
    dirty.includes(key) || patches.some(({ attributes }) => isColor(attributes?.[key]))
  return (['guisp', 'ctermul', 'blend'] as const).filter((key) => !needed[key] && !used(key))
}

/**
 * The steps during which step `i` must not set an attribute: a later one that omits it, and so wants the editor's
 * default, and an earlier one that names what this step only derives.
 */
function yieldsTo(steps: readonly Want[], i: number, key: AttributeKey, tests: readonly (readonly Test[])[]): number[] {
  const derived = steps[i]?.named?.includes(key) === false
  const wins = ({ attributes, named }: Want, j: number): boolean =>
    j > i ? attributes?.[key] === 'omit' : j > 0 && j < i && derived && !!attributes?.[key] && !!named?.includes(key)
  return steps.length === 1
    ? []
    : steps.flatMap((step, j) => (wins(step, j) && !testsExclude(tests[i], tests[j]) ? j : []))
}

/** Splits step `i` by the tests under which its attributes are set. */
function partsOf(
  wants: readonly (readonly Want[])[],
  i: number,
  tests: readonly (readonly Test[])[],
): [Test[], Want[]][] {
  const parts = new Map<string, { unless: number[]; attributes: Derived[] }>()
  for (const [n, steps] of wants.entries()) {
    const { environment, attributes = {} } = steps[i] as Want
    for (const key of attributeKeys(attributes)) {
      if (attributes[key] === 'omit') continue
      const unless = yieldsTo(steps, i, key, tests)
      const part = parts.get(unless.join()) ?? { unless, attributes: [] }
      parts.set(unless.join(), part)
      // With 8 colors, a name that is parted from its `cterm=` would decide on bold.
      const parted =
        key === 'ctermfg' && environment === 8 && unless.join() !== yieldsTo(steps, i, 'cterm', tests).join()
      ;(part.attributes[n] ??= {})[key] = parted ? asNumber(attributes[key]) : attributes[key]
    }
  }
  return [...parts.values()].flatMap(({ unless, attributes }): [Test[], Want[]][] => {
    const negated = unless.flatMap((j) => tests[j] ?? []).map((test) => ({ ...test, negated: true }))
    const members = wants.flatMap((steps, n) =>
      steps[i]?.attributes ? { ...steps[i], attributes: attributes[n] } : [],
    )
    return testsExclude(tests[i], negated) ? [] : [[[...(tests[i] ?? []), ...negated], members]]
  })
}

const BASIC = [16, 8] as const

function conditionFor(
  declared: readonly Environment[],
  environments: readonly Environment[],
  tests: readonly Test[],
): Condition {
  const everywhere = environments.length === declared.length
  const tiers = everywhere
    ? undefined
    : ENVIRONMENTS.filter((actual) => environments.includes(standIn(actual, declared)))
  return { tiers, tests: tests.length > 0 ? tests : undefined }
}

/** The usual case, worked out directly: no overrides, and one line for the rich environments. */
function plainLines(
  definition: Definition,
  declared: readonly Environment[],
  derive: Derive,
  dirty: readonly AttributeKey[],
): Line[] | undefined {
  const { group, spec, overrides } = definition
  if (overrides.length > 0 || !declared.includes(256) || !declared.includes('truecolor')) return undefined
  if (definition.literal || Object.values(spec).includes('omit')) return undefined
  const shared = derive(group, spec, 256)
  const wants = BASIC.filter((one) => declared.includes(one)).map((environment) => ({
    environment,
    attributes: derive(group, spec, environment),
  }))
  if (declared.includes(0)) shared.term = derive(group, spec, 0).term
  const unused = unusedExtras(definition, [{ attributes: shared }, ...wants], dirty)
  const only = (attributes: Derived, keys: readonly AttributeKey[]): Derived => {
    const kept: Derived = {}
    keys.forEach((key) => attributes[key] !== 'omit' && !unused.includes(key) && (kept[key] = attributes[key]))
    return kept
  }
  const line = { environments: [...declared], attributes: only(shared, attributeKeys(shared)), corrects: false }
  return [
    line,
    ...corrections(
      wants.map(({ environment, attributes }) => ({ environment, attributes: only(attributes, CTERM_KEYS) })),
      line.attributes,
    ),
  ]
}

/** `dirty` names the attributes that earlier definitions of the group have set. */
export function spread(
  definition: Definition,
  declared: readonly Environment[],
  derive: Derive,
  dirty: readonly AttributeKey[],
): Phased[] {
  const { group, spec } = definition
  // Most of a full theme is plain links, which are the same everywhere.
  if (spec.link !== undefined && definition.overrides.length === 0) {
    return [{ phase: 0, entry: { kind: 'link', group, target: spec.link, when: {}, position: definition.position } }]
  }
  const condition = (environments: readonly Environment[], given: readonly Test[]): Condition =>
    conditionFor(declared, environments, given)
  const plain = plainLines(definition, declared, derive, dirty)
  if (plain) {
    return plain.map(({ environments, attributes, corrects }) => ({
      phase: corrects ? PHASES.correction : PHASES.unconditional,
      entry: { kind: 'highlight', group, attributes, when: condition(environments, []), position: definition.position },
    }))
  }
  const steps = new Map(declared.map((environment) => [environment, patchesIn(definition, environment, derive)]))
  const patches = [...steps.values()].flat().filter((patch) => patch !== undefined)
  for (const key of unusedExtras(definition, patches, dirty)) {
    for (const { attributes } of patches) if (attributes) attributes[key] = undefined
  }
  const linked = patches.some(({ link }) => link !== undefined)
  const wants = wantsOf(steps, linked)
  const tests = stepTests(definition)
  const places = [definition, ...definition.overrides.filter((override) => override.tests.length > 0)]

  return places.flatMap(({ position }, i) => {
    const phaseOf = (when: Condition, least: number): number =>
      PHASES.perStep * i + Math.max(least, (when.tiers ?? when.tests) ? PHASES.conditional : PHASES.unconditional)
    const phased = partsOf(wants, i, tests).flatMap(([given, members]) =>
      linesFor(members).map(({ environments, attributes, corrects }): Phased => {
        const vimOnly =
          !linked &&
          environments.join() === 'truecolor' &&
          attributeKeys(attributes).every((key) => CTERM_KEYS.includes(key))
        const when = { ...condition(environments, given), vimOnly }
        return {
          phase: phaseOf(when, corrects ? PHASES.correction : 0),
          entry: { kind: 'highlight', group, attributes, when, position },
        }
      }),
    )
    const links = wants.flatMap((list) => (list[i]?.link === undefined ? [] : list[i]))
    const least = phased.some(({ phase }) => phase > 0) ? PHASES.afterCorrections : 0
    for (const target of new Set(links.map(({ link }) => link ?? ''))) {
      const when = condition(
        links.filter(({ link }) => link === target).map(({ environment }) => environment),
        tests[i] ?? [],
      )
      phased.push({ phase: phaseOf(when, least), entry: { kind: 'link', group, target, when, position } })
    }
    return phased
  })
}
