// Tries the `g:` variables that a scheme reads, and keeps as options those that change its look.
import { changesBetween, withChanges, type GroupChange } from '../../importer/script/observe/changes.js'
import type { OptionRuns, Outline } from '../../importer/script/observe/variants.js'
import { optionOf, valuesToTry, type Candidate } from '../../importer/script/text/options.js'
import { groupBy } from '../../model/group-by.js'
import type { OptionValue } from '../../model/model.js'
import type { Globals, Load } from './loads.js'
import { loadEach } from './repeated.js'
import type { Trial } from './trials.js'

/** Each value costs a load for each editor and background. */
const MAX_VALUES = 64

export interface Options {
  readonly varied: readonly OptionRuns[]
  /** The variables that the scheme reads, but for which no value was found that changes it. */
  readonly unknown: readonly string[]
}

interface Setting {
  readonly candidate: Candidate
  readonly value: OptionValue
}

/** What one setting does to some loads. */
interface Effect {
  readonly usual: readonly Load[]
  readonly changes: readonly GroupChange[]
  readonly terminal: readonly string[]
  /** It gives an error, or changes 'background', which an option of ours cannot. */
  readonly fails: boolean
}

const globalsOf = (settings: readonly Setting[]): Globals =>
  Object.fromEntries(settings.toReversed().map(({ candidate, value }) => [candidate.global, value]))

function effectOf(load: Load, usual: readonly [Load, ...Load[]]): Effect {
  const [{ groups, errors, background }] = usual
  const fails = load.errors.length > errors.length || load.background !== background
  return { usual, changes: changesBetween(groups, load.groups), terminal: load.terminal, fails }
}

/**
 * For each setting, its effects in one editor. Environments in which all options together make the very same changes
 * are taken to agree on each, so that one of them tells of all.
 */
async function effectsIn(
  { loader, loads }: Trial,
  outline: Outline,
  settings: readonly Setting[],
): Promise<Effect[][]> {
  const [together, each] = [globalsOf(settings), settings.map((setting) => globalsOf([setting]))]
  const relevant = loads.filter((load) => outline.runs.includes(load) && outline.backgrounds.includes(load.asked))
  const signs = await Promise.all(
    relevant.map(async (load) => {
      const { changes, terminal, fails } = effectOf(await loader.load(load.environment, load.asked, together), [load])
      return JSON.stringify([load.asked, changes, terminal, fails && load.environment])
    }),
  )
  const bySet = await Promise.all(
    [...groupBy(relevant, (load) => signs[relevant.indexOf(load)]).values()].map(async (usual) => {
      const varied = await loadEach(loader, usual[0].environment, usual[0].asked, each, [together, {}])
      return varied.map((load) => effectOf(load, usual))
    }),
  )
  return settings.map((_, index) => bySet.flatMap((effects) => effects[index] ?? []))
}

interface Attempt extends Setting {
  readonly effects: readonly Effect[]
}

const extentOf = ({ effects }: Attempt): number =>
  effects.some(({ fails }) => fails) ? 0 : effects.reduce((sum, { changes }) => sum + changes.length, 0)

const showsInTrueColor = ({ effects }: Attempt): boolean =>
  effects.some(
    ({ usual, changes }) => changes.length > 0 && usual.some(({ environment }) => environment === 'truecolor'),
  )

/** Any word that a scheme does not know may lead to one `else`, so of values that do the same only the first stays. */
function effective(attempts: readonly Attempt[]): Attempt[] {
  const changing = attempts.filter((one) => extentOf(one) > 0)
  const byResult = groupBy(changing, ({ effects }) => JSON.stringify(effects.map(({ changes }) => changes)))
  return [...byResult.values()]
    .map(([first]) => first)
    .sort((a, b) => Number(showsInTrueColor(b)) - Number(showsInTrueColor(a)))
}

const runsOf = ({ usual, changes, terminal }: Effect): Load[] =>
  usual.map((load) => ({
    ...load,
    terminal,
    groups: changes.length > 0 ? withChanges(load.groups, changes) : load.groups,
  }))

export async function tryOptions(
  candidates: readonly Candidate[],
  trials: readonly Trial[],
  outline: Outline,
): Promise<Options> {
  let budget = MAX_VALUES
  const settings = candidates.flatMap((candidate) => {
    const values = valuesToTry(candidate)
    budget -= values.length
    return budget < 0 ? [] : values.map((value) => ({ candidate, value }))
  })
  const byEditor =
    settings.length === 0 ? [] : await Promise.all(trials.map((trial) => effectsIn(trial, outline, settings)))
  const attempts = settings.map((setting, index) => ({
    ...setting,
    effects: byEditor.flatMap((all) => all[index] ?? []),
  }))
  const results = candidates.map((candidate) => {
    const own = effective(attempts.filter((one) => one.candidate === candidate))
    return {
      candidate,
      own,
      option: optionOf(
        candidate,
        own.map(({ value }) => value),
      ),
    }
  })
  const varied = results.flatMap(({ option, own }) =>
    own.flatMap((one) => {
      const value = typeof option?.fallback === 'boolean' ? Boolean(one.value) : one.value
      return option && value !== option.fallback
        ? { option, value, extent: extentOf(one), runs: one.effects.flatMap(runsOf) }
        : []
    }),
  )
  return {
    // Of two options that change one attribute the later wins, and that should be the more specific.
    varied: varied.sort((a, b) => b.extent - a.extent),
    unknown: results.filter(({ option }) => !option).map(({ candidate }) => candidate.global),
  }
}
