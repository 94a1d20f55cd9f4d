// Finds few and short overrides that give each environment what the template gives it.
import type { Environment } from '../../model/model.js'
import { code } from '../code.js'
import { attributesCode, compose, keysDrawn, matches, NONE, OMIT, shorthandOf, wrongKeys } from './attributes.js'
import type { Attributes, IsBlank, Wanted } from './attributes.js'

export interface Override {
  readonly attributes: Attributes
  /** Missing if it is right in all. */
  readonly environments: readonly Environment[] | undefined
}

export interface Goal {
  readonly wanted: ReadonlyMap<Environment, Wanted>
  readonly isBlank: IsBlank
}

/** How to say it. With `omits`, what can be left unset is, so that an override does nothing on its own. */
export interface Manner {
  readonly omits: boolean
  /** Whether an override also names the environments in which it changes nothing, if that makes it all of them. */
  readonly spreads: boolean
}

export function applied(said: Attributes, overrides: readonly Override[], environment: Environment): Attributes {
  return overrides
    .filter(({ environments }) => environments?.includes(environment) ?? true)
    .reduce((earlier, { attributes }) => compose(earlier, attributes), said)
}

/** Ways to get from `said` to what one environment wants, the plainest first. */
function candidates(said: Attributes, environment: Environment, goal: Goal, omits: boolean): Attributes[] {
  const wanted = goal.wanted.get(environment)
  if (!wanted) return [Object.fromEntries(Object.keys(said).map((key) => [shorthandOf(key), OMIT]))]
  if (wanted.link) return [wanted]
  const valueOf = (key: string): string => {
    const value = wanted[key] ?? OMIT
    if (!goal.isBlank(key) || (value !== NONE && value !== OMIT)) return value
    return omits ? OMIT : NONE
  }
  const wrong = wrongKeys(said.link ? {} : said, wanted, environment, goal.isBlank)
  if (wrong.length === 0) return [{ fg: NONE, bg: NONE }, { style: NONE }]
  /** Under a narrow key that stands alone, the DSL takes `'fg'` and `'bg'` for the GUI and for terminals alike. */
  const isReference = (key: string): boolean => [code('fg'), code('bg')].includes(valueOf(key))
  const drawn = keysDrawn(environment, wanted)
  const twinsOf = (key: string): string[] => drawn.filter((other) => shorthandOf(other) === shorthandOf(key))
  const narrow = (key: string): [string, string][] => [[key, valueOf(key)]]
  function wide(key: string): [string, string][] {
    if (twinsOf(key).every((twin) => valueOf(twin) === valueOf(key))) return [[shorthandOf(key), valueOf(key)]]
    return isReference(key) ? twinsOf(key).flatMap(narrow) : narrow(key)
  }
  return [wrong.flatMap(wide), wrong.flatMap((key) => (isReference(key) ? wide(key) : narrow(key)))].map((pairs) =>
    Object.fromEntries(pairs),
  )
}

/** The overrides to put on what each environment has so far; nothing if there are none that do it. */
export function overridesFor(
  saidIn: (environment: Environment) => Attributes,
  goal: Goal,
  { omits, spreads }: Manner,
): Override[] | undefined {
  const all = [...goal.wanted.keys()]
  const isRight = (said: Attributes, one: Environment): boolean =>
    matches(said, goal.wanted.get(one), one, goal.isBlank)
  const overrides: Override[] = []
  for (let left = all.filter((one) => !isRight(saidIn(one), one)); left.length > 0;) {
    const tried = left
      .flatMap((one) => candidates(saidIn(one), one, goal, omits))
      .map((attributes) => ({
        attributes,
        environments: left.filter((one) => isRight(compose(saidIn(one), attributes), one)),
      }))
    const best = tried.reduce((most, one) => (one.environments.length > most.environments.length ? one : most))
    if (best.environments.length === 0) return undefined
    left = left.filter((one) => !best.environments.includes(one))
    const fitsAll = spreads && all.every((one) => isRight(compose(saidIn(one), best.attributes), one))
    overrides.push(fitsAll ? { ...best, environments: undefined } : best)
  }
  return overrides.sort((a, b) => all.indexOf(a.environments?.[0] ?? 0) - all.indexOf(b.environments?.[0] ?? 0))
}

/** What could be the group's own attributes: the look of any one environment, with or without the narrow keys. */
function bases({ wanted, isBlank }: Goal): Attributes[] {
  const looks = [...wanted.values()].filter((look) => look !== undefined)
  const gui = wanted.get('gui')
  const plain = looks.flatMap((look): Attributes[] => {
    if (look.link) return [look]
    const stated = Object.entries(look).filter(([key, value]) => value !== NONE || !isBlank(key))
    const base: Attributes = Object.fromEntries(stated.reverse().map(([key, value]) => [shorthandOf(key), value]))
    if (Object.keys(base).length === 0) return [{ fg: NONE, bg: NONE }]
    const { sp, ...others } = base
    return gui?.guisp && gui.guisp !== NONE ? [base, { ...others, guisp: sp ?? gui.guisp }] : [base]
  })
  const mono = wanted.get(0)
  const withTerm = (base: Attributes): Attributes => {
    if (!mono || mono.link || base.link) return base
    const unset = (key: string): string => (isBlank(key) ? NONE : OMIT)
    return {
      ...base,
      ...Object.fromEntries(wrongKeys(base, mono, 0, isBlank).map((key) => [key, mono[key] ?? unset(key)])),
    }
  }
  return [...new Map([...plain.map(withTerm), {}].map((base) => [attributesCode(base), base])).values()]
}

/** About the characters that `.on(…, )` takes beside its arguments. */
const CALL_LENGTH = 12
/** Authors state the look of the richest environments first, and would not expect it in an override. */
const UPSIDE_DOWN = 100

/** The shortest definition. One that says nothing itself can override its way to any look. */
export function shortestDefinition(goal: Goal): { base: Attributes; overrides: Override[] } | undefined {
  const lengthOf = ({ attributes, environments }: Override): number =>
    CALL_LENGTH + attributesCode(attributes).length + String(environments).length
  const found = bases(goal).flatMap((base) => {
    const overrides = overridesFor(() => base, goal, { omits: false, spreads: false })
    const length = overrides?.reduce((sum, one) => sum + lengthOf(one), attributesCode(base).length) ?? 0
    const isUpsideDown =
      Object.keys(base).length > 0 &&
      overrides?.some(({ environments }) => environments?.includes('gui') && environments.includes(256))
    return overrides ? { base, overrides, length: length + (isUpsideDown ? UPSIDE_DOWN : 0) } : []
  })
  return found.sort((a, b) => a.length - b.length)[0]
}
