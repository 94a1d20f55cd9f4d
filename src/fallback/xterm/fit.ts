// Chooses 256-color numbers together: a local search that starts from the nearest of each color, and makes whichever
// move lowers the sum of errors and penalties.
import { memoize } from '../../color/memoize.js'
import { nearestColors } from '../../color/xterm.js'
import { newAssignment } from './assignment.js'
import type { Assignment, Candidate, Loss, Member, Wanted } from './assignment.js'
import { PENALTY, type Demand } from './demands.js'
import { KEEPS_HUE } from './likeness.js'
import { ranking } from './ranking.js'

export interface Fitted {
  readonly index: number
  /** Why it is not the nearest, or why it lacks its hue. */
  readonly reason?: string | undefined
}

interface Plan {
  readonly gain: number
  readonly moves: readonly (readonly [member: Member, to: Candidate])[]
}

const STAY: Plan = { gain: 0, moves: [] }

const PASSES = 4

/** How many numbers a color tries, unless it would still cost more than `GRAVE`. */
const REACH = 24
const GRAVE = PENALTY.hue / 4

/** How many comparisons the moves that displace other colors may take in all. The rest of the work is linear. */
const DISPLACING_BUDGET = 30_000

const penaltyOf = (losses: readonly Loss[]): number => losses.reduce((sum, { penalty }) => sum + penalty, 0)

function search<Key>({ members, losses, move }: Assignment<Key>): void {
  const rankingOf = memoize(ranking)
  const costOf = (member: Member): number => member.current.error + penaltyOf(losses(member, member.current.index))
  let budget = DISPLACING_BUDGET

  /** What the others gain if they give way to `member` at that number. Nothing stays moved. */
  function givingWay(member: Member, to: Candidate, others: readonly Member[]): Plan {
    const before = [member, ...others].map((one) => [one, one.current] as const)
    move(member, to)
    const plans = others.map((other) => carriedOut(bestPlan(other, false)))
    for (const [one, from] of before) move(one, from)
    return { gain: plans.reduce((sum, { gain }) => sum + gain, 0), moves: plans.flatMap(({ moves }) => moves) }
  }

  function carriedOut(plan: Plan): Plan {
    for (const [member, to] of plan.moves) move(member, to)
    return plan
  }

  /** The most that moving a color gains. */
  function bestPlan(member: Member, displaces: boolean): Plan {
    const cost = costOf(member)
    let best = STAY
    if (member.wanted.pin !== undefined || cost <= member.nearest.error) return best
    for (let tried = 0; tried < REACH || cost - best.gain >= GRAVE; tried++) {
      const to = rankingOf(member)(tried, cost - best.gain)
      if (!to || (displaces && budget <= 0)) break
      budget -= 1 + member.ties.length
      // Where no other color gives way, a number is out as soon as it costs more than the best so far.
      const clashing = losses(member, to.index, displaces ? Infinity : cost - to.error - best.gain)
      const movable = clashing.filter(({ other }) => displaces && other !== member && other.wanted.pin === undefined)
      const gain = cost - to.error - penaltyOf(clashing)
      if (gain + penaltyOf(movable) <= best.gain) continue
      const others = givingWay(member, to, [...new Set(movable.map(({ other }) => other))])
      if (gain + others.gain > best.gain + 1e-9)
        best = { gain: gain + others.gain, moves: [[member, to], ...others.moves] }
    }
    return best
  }

  /** Says whether any color moved. Of two that clash, the one that gains more goes first. Only a grave loss displaces. */
  function pass(displaces: boolean): boolean {
    const urgencyOf = (member: Member): number =>
      displaces ? costOf(member) - member.nearest.error : bestPlan(member, false).gain
    const urgent = [...members.values()]
      .map((member) => ({ member, urgency: urgencyOf(member) }))
      .filter(({ urgency }) => urgency > (displaces ? PENALTY.minor : 0))
      .sort((a, b) => b.urgency - a.urgency)
    return urgent.filter(({ member }) => carriedOut(bestPlan(member, displaces)) !== STAY).length > 0
  }

  for (const displaces of [false, true, false]) {
    budget = DISPLACING_BUDGET
    for (let passes = 0; passes < PASSES && pass(displaces); passes++);
  }
}

/** The number of each color. The same colors and demands always give the same numbers. */
export function fit<Key>(colors: ReadonlyMap<Key, Wanted>, demands: readonly Demand<Key>[]): Map<Key, Fitted> {
  const assignment = newAssignment(colors, demands)
  search(assignment)

  const lacksHue = (member: Member, index: number): boolean =>
    assignment.losses(member, index).some(({ reason }) => reason === KEEPS_HUE)

  /** The weightiest demand that stands against a number. */
  function objectionTo(member: Member, index: number): string | undefined {
    const [loss] = assignment.losses(member, index).sort((a, b) => b.penalty - a.penalty)
    return loss && (loss.other === member ? loss.reason : `${loss.reason} ${loss.other.wanted.hex}`)
  }

  function reasonFor(member: Member): string | undefined {
    const { current, nearest, wanted } = member
    if (wanted.pin === undefined && lacksHue(member, current.index)) {
      const inHue = nearestColors(wanted.hex).find((index) => !lacksHue(member, index)) ?? nearest.index
      return `gives up its hue, and so ${objectionTo(member, inHue)}`
    }
    return current.index === nearest.index ? undefined : objectionTo(member, nearest.index)
  }

  const members = [...assignment.members]
  return new Map(members.map(([key, member]) => [key, { index: member.current.index, reason: reasonFor(member) }]))
}
