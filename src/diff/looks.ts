// Compares what two schemes draw in one place.
import type { Look } from '../resolve/look.js'
import type { Resolved } from '../resolve/resolve.js'
import type { Drawn, LookDifference, Pair, Place, TerminalDifference, UnjudgedLook } from './comparison.js'
import { changedAspects, drawnOf, isSameChange } from './drawn.js'

export interface Scene extends Pair<Resolved> {
  readonly place: Place
  /** Under an option, the same without it. What differs there is not said again. */
  readonly usual: Pair<Resolved> | undefined
}

export interface GroupFindings {
  readonly differences: LookDifference[]
  readonly unjudged: UnjudgedLook[]
}

export const looksOf = ({ first, second }: Pair<Resolved>, group: string): Pair<Look> => ({
  first: first.look(group),
  second: second.look(group),
})

export const drawnPair = ({ first, second }: Pair<Look>): Pair<Drawn> => ({
  first: drawnOf(first),
  second: drawnOf(second),
})

const isUncertain = ({ first, second }: Pair<Look>): boolean => first.uncertain || second.uncertain

/** An option also reaches groups that its `groups` lack: one that it leaves undefined, or a capture of the other's. */
function groupNames({ first, second, usual }: Scene): Iterable<string> {
  const all = usual ? [second, usual.second, first, usual.first] : [second, first]
  return new Map(all.flatMap(({ groups }) => groups.map(({ name }) => [name.toLowerCase(), name]))).values()
}

function sharedTarget({ first, second }: Pair<Look>): string | null {
  const ofSecond = second.links.map((name) => name.toLowerCase())
  return first.links.findLast((name) => ofSecond.includes(name.toLowerCase())) ?? null
}

export function compareGroups(scene: Scene): GroupFindings {
  const { place, usual } = scene
  const found: GroupFindings = { differences: [], unjudged: [] }
  for (const group of groupNames(scene)) {
    const looks = looksOf(scene, group)
    const usualLooks = usual && looksOf(usual, group)
    const isUsuallyUncertain = usualLooks !== undefined && isUncertain(usualLooks)
    if (isUncertain(looks)) {
      if (!isUsuallyUncertain) found.unjudged.push({ kind: 'look', group, ...place })
      continue
    }
    const drawn = drawnPair(looks)
    const reported = usualLooks && !isUsuallyUncertain ? drawnPair(usualLooks) : undefined
    const changed = changedAspects(drawn).filter((aspect) => !reported || !isSameChange(aspect, drawn, reported))
    if (changed.length > 0)
      found.differences.push({ kind: 'look', group, ...place, changed, ...drawn, follows: sharedTarget(looks) })
  }
  return found
}

function terminalColor({ first, second }: Pair<Resolved>, index: number): Pair<string | null> {
  return {
    first: first.terminalColors[index]?.toLowerCase() ?? null,
    second: second.terminalColors[index]?.toLowerCase() ?? null,
  }
}

export function compareTerminalColors(scene: Scene): TerminalDifference[] {
  const { place, usual } = scene
  // Without true color, `:terminal` passes the numbers on to the terminal outside.
  if (typeof place.environment === 'number') return []
  return [...Array(16).keys()].flatMap((index): TerminalDifference[] => {
    const colors = terminalColor(scene, index)
    const reported = usual && terminalColor(usual, index)
    const isReported = reported?.first === colors.first && reported.second === colors.second
    return colors.first === colors.second || isReported ? [] : [{ kind: 'terminal', index, ...place, ...colors }]
  })
}
