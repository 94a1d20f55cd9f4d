// Loads a scheme with many settings. A start of the editor costs more than a load, so one editor does them all, if it
// proves that it forgets each load before the next.
import { changesBetween } from '../../importer/script/observe/changes.js'
import type { Background, Environment } from '../../model/model.js'
import type { Globals, Load, Loader } from './loads.js'

function isSameLoad(first: Load, second: Load | undefined): boolean {
  const facts = ({ background, terminal, errors }: Load): string => JSON.stringify([background, terminal, errors])
  return !!second && facts(first) === facts(second) && changesBetween(first.groups, second.groups).length === 0
}

/**
 * The editor ends with the `controls`, and each must come out as it does in a fresh editor. A scheme that reads its
 * settings only once, or that leaves something behind, fails that, and gets a fresh editor for each load.
 */
export async function loadEach(
  loader: Loader,
  environment: Environment,
  asked: Background,
  each: readonly Globals[],
  controls: readonly Globals[],
): Promise<Load[]> {
  const afresh = (all: readonly Globals[]): Promise<Load[]> =>
    Promise.all(all.map((globals) => loader.load(environment, asked, globals)))
  if (each.length <= 1) return afresh(each)
  const [loads, fresh] = await Promise.all([
    loader.loadInTurn(environment, asked, [...each, ...controls]),
    afresh(controls),
  ])
  const isSound = fresh.every((control, index) => isSameLoad(control, loads[each.length + index]))
  return isSound ? loads.slice(0, each.length) : afresh(each)
}
