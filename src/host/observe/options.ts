// Tries the `g:` variables that a scheme reads, and keeps as options those that change its look.
import { memoize } from '../../color/memoize.js'
import { changesBetween, withChanges, type GroupChange } from '../../importer/script/observe/changes.js'
import { keysRead } from '../../importer/script/observe/observed.js'
import type { OptionRuns, Outline } from '../../importer/script/observe/variants.js'
import { optionOf, valuesToTry, type Candidate } from '../../importer/script/text/options.js'
import { groupBy } from '../../model/group-by.js'
import type { OptionValue } from '../../model/model.js'
import type { Globals, Load, Loader } from './loads.js'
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

/** What a setting does to one load. */
interface Effect {
  readonly usual: Load
  readonly changes: readonly GroupChange[]
  /** The colors of `:terminal`, if it changes them. */
  readonly terminal: readonly string[] | undefined
  /** It gives an error, or changes 'background', which an option of ours cannot. */
  readonly fails: boolean
}

const globalsOf = (settings: readonly Setting[]): Globals =>
  Object.fromEntries(settings.toReversed().map(({ candidate, value }) => [candidate.global, value]))

function effectOf(load: Load, usual: Load): Effect {
  const { groups, errors, background } = usual
  const terminal = String(load.terminal) === String(usual.terminal) ? undefined : load.terminal
  const fails = load.errors.length > errors.length || load.background !== background
  return { usual, changes: changesBetween(groups, load.groups), terminal, fails }
}

/** The part of some changes that a screen draws, as text. */
function drawnPart({ changes, fails }: Effect, screen: Load): string {
  const parts = ['link', ...keysRead(screen, undefined)] as const
  const drawn = changes
    .filter(({ before, after }) => !before || !after || parts.some((part) => part in after))
    .map(({ key, before, after }) => [key, ...[before, after].map((seen) => seen && parts.map((part) => seen[part]))])
  return JSON.stringify([drawn, fails])
}

/**
 * For each setting, its effects in one editor on one background. All are tried in true color. Another environment is
 * taken to agree with an earlier one on each setting, if it does so on all of them together.
 */
async function effectsIn(loader: Loader, loads: readonly Load[], settings: readonly Setting[]): Promise<Effect[][]> {
  const inOrder = loads.toSorted(
    (a, b) => Number(b.environment === 'truecolor') - Number(a.environment === 'truecolor'),
  )
  const each = settings.map((setting) => globalsOf([setting]))
  const tryEach = memoize(async (usual: Load) => {
    const varied = await loadEach(loader, usual.environment, usual.asked, each, [globalsOf(settings), {}])
    return varied.map((load) => effectOf(load, usual))
  })
  const inFirst = inOrder[0] ? await tryEach(inOrder[0]) : []
  const together = globalsOf(settings.filter((_, index) => !inFirst[index]?.fails))
  const joint = await Promise.all(
    inOrder.map(async (load) => effectOf(await loader.load(load.environment, load.asked, together), load)),
  )
  const tried: Effect[] = []
  const byLoad = await Promise.all(
    joint.map(async (own) => {
      const { usual } = own
      const alike = tried.find((earlier) => drawnPart(earlier, usual) === drawnPart(own, usual))
      if (!alike) tried.push(own)
      return (await tryEach((alike ?? own).usual)).map((effect) => ({ ...effect, usual }))
    }),
  )
  return settings.map((_, index) => byLoad.flatMap((effects) => effects[index] ?? []))
}

interface Attempt extends Setting {
  readonly effects: readonly Effect[]
}

const extentOf = ({ effects }: Attempt): number =>
  effects.some(({ fails }) => fails) ? 0 : effects.reduce((sum, { changes }) => sum + changes.length, 0)

const showsInTrueColor = ({ effects }: Attempt): boolean =>
  effects.some(({ usual, changes }) => changes.length > 0 && usual.environment === 'truecolor')

/** Any word that a scheme does not know may lead to one `else`, so of values that do the same only the first stays. */
function effective(attempts: readonly Attempt[]): Attempt[] {
  const changing = attempts.filter((one) => extentOf(one) > 0)
  const byResult = groupBy(changing, ({ effects }) => JSON.stringify(effects.map(({ changes }) => changes)))
  return [...byResult.values()]
    .map(([first]) => first)
    .sort((a, b) => Number(showsInTrueColor(b)) - Number(showsInTrueColor(a)))
}

const runOf = ({ usual, changes, terminal = usual.terminal }: Effect): Load => ({
  ...usual,
  terminal,
  groups: changes.length > 0 ? withChanges(usual.groups, changes) : usual.groups,
})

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
  const parts = (settings.length === 0 ? [] : trials).flatMap(({ loader, loads }) =>
    outline.backgrounds.map((background) => {
      const relevant = loads.filter((load) => outline.runs.includes(load) && load.asked === background)
      return effectsIn(loader, relevant, settings)
    }),
  )
  const byPart = await Promise.all(parts)
  const attempts = settings.map((setting, index) => ({
    ...setting,
    effects: byPart.flatMap((all) => all[index] ?? []),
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
        ? { option, value, extent: extentOf(one), runs: one.effects.map(runOf) }
        : []
    }),
  )
  return {
    // Of two options that change one attribute the later wins, and that should be the more specific.
    varied: varied.sort((a, b) => b.extent - a.extent),
    unknown: results.filter(({ option }) => !option).map(({ candidate }) => candidate.global),
  }
}
