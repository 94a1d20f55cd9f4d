// Tries the `g:` variables that a scheme reads, and keeps as options those that change its look.
import type { OptionRuns, Outline } from '../../importer/observe/variants.js'
import { optionOf, valuesToTry, type Candidate } from '../../importer/read/options.js'
import { groupBy } from '../../model/group-by.js'
import type { OptionValue } from '../../model/model.js'
import type { Load, Loader, Preparation } from './loads.js'
import type { Trial } from './trials.js'

/** Each value costs a load for each editor and background. */
const MAX_VALUES = 64

export interface Options {
  readonly varied: readonly OptionRuns[]
  /** The variables that the scheme reads, but for which no value was found that changes it. */
  readonly unknown: readonly string[]
}

/** Environments in which the scheme does the very same, so that one load tells of all. */
interface Alike {
  readonly loader: Loader
  readonly loads: readonly [Load, ...Load[]]
}

const fingerprint = ({ listing, background }: Load): string => background + listing.text

/** An option may matter in only one of them, so they must also agree with every option changed. */
async function alikeIn({ loader, loads }: Trial, outline: Outline, allChanged: Preparation): Promise<Alike[]> {
  const relevant = loads.filter((load) => outline.runs.includes(load) && outline.backgrounds.includes(load.asked))
  const changed = await Promise.all(
    relevant.map(({ environment, asked }) => loader.load(environment, asked, allChanged)),
  )
  const keys = new Map(changed.map((load, index) => [relevant[index], fingerprint(load)]))
  const sets = groupBy(relevant, (load) => `${load.asked} ${fingerprint(load)} ${keys.get(load)}`)
  return [...sets.values()].map((own) => ({ loader, loads: own }))
}

/** How many lines of the listing differ. */
function extent(before: Load, after: Load): number {
  return [...after.groups].filter(
    ([key, seen]) => before.groups.get(key) !== seen && JSON.stringify(before.groups.get(key)) !== JSON.stringify(seen),
  ).length
}

interface Attempt {
  readonly value: OptionValue
  readonly runs: readonly Load[]
  /** How much it changes, and how much of that in true color. */
  readonly extent: number
  readonly extentInTrueColor: number
}

async function attempt(
  global: string,
  value: OptionValue,
  sets: readonly Alike[],
  { globals, setup }: Preparation,
): Promise<Attempt> {
  const results = await Promise.all(
    sets.map(async ({ loader, loads }) => {
      const [usual] = loads
      const load = await loader.load(usual.environment, usual.asked, {
        globals: { ...globals, [global]: value },
        setup,
      })
      // An option of ours cannot change 'background'.
      const fails = load.errors.length > usual.errors.length || load.background !== usual.background
      return { fails, changes: extent(usual, load), runs: loads.map(({ environment }) => ({ ...load, environment })) }
    }),
  )
  const total = (among: typeof results): number =>
    results.some(({ fails }) => fails) ? 0 : among.reduce((sum, { changes }) => sum + changes, 0)
  const direct = results.filter(({ runs }) => runs.some(({ environment }) => environment === 'truecolor'))
  return { value, runs: results.flatMap(({ runs }) => runs), extent: total(results), extentInTrueColor: total(direct) }
}

/** Any word that a scheme does not know may lead to one `else`, so of values that do the same only the first stays. */
function effective(attempts: readonly Attempt[]): Attempt[] {
  const byResult = groupBy(
    attempts.filter((one) => one.extent > 0),
    ({ runs }) => runs.map(fingerprint).join(),
  )
  return [...byResult.values()]
    .flatMap((same) => same.slice(0, 1))
    .sort((a, b) => Math.sign(b.extentInTrueColor) - Math.sign(a.extentInTrueColor))
}

export async function tryOptions(
  candidates: readonly Candidate[],
  trials: readonly Trial[],
  outline: Outline,
  preparation: Preparation,
): Promise<Options> {
  let budget = MAX_VALUES
  const plans = candidates.map((candidate) => {
    const values = valuesToTry(candidate)
    budget -= values.length
    return { candidate, values: budget < 0 ? [] : values }
  })
  const firsts = plans.flatMap(({ candidate, values }) =>
    values.slice(0, 1).map((value) => [candidate.global, value] as const),
  )
  const allChanged = { ...preparation, globals: { ...preparation.globals, ...Object.fromEntries(firsts) } }
  const sets =
    firsts.length === 0 ? [] : (await Promise.all(trials.map((trial) => alikeIn(trial, outline, allChanged)))).flat()
  const results = await Promise.all(
    plans.map(async ({ candidate, values }) => {
      const attempts = effective(
        await Promise.all(values.map((value) => attempt(candidate.global, value, sets, preparation))),
      )
      return {
        candidate,
        attempts,
        option: optionOf(
          candidate,
          attempts.map(({ value }) => value),
        ),
      }
    }),
  )
  const varied = results.flatMap(({ option, attempts }) =>
    attempts.flatMap((one) => {
      const value = typeof option?.fallback === 'boolean' ? Boolean(one.value) : one.value
      return option && value !== option.fallback ? { ...one, option, value } : []
    }),
  )
  return {
    // Of two options that change one attribute the later wins, and that should be the more specific.
    varied: varied.sort((a, b) => b.extent - a.extent),
    unknown: results.filter(({ option }) => !option).map(({ candidate }) => candidate.global),
  }
}
