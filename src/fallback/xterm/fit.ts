// Chooses 256-color numbers together: a local search that starts from the nearest of each color, and makes whichever
// move lowers the sum of errors and penalties.
import { memoize } from '../../color/memoize.js'
import type { Candidate } from '../../color/xterm.js'
import { candidatesFor, newAssignment, type Assignment, type Loss, type Member, type Wanted } from './assignment.js'
import type { Demand } from './demands.js'

export interface Fitted {
  readonly index: number
  /** Why it is not the nearest. */
  readonly reason?: string | undefined
}

type Move = readonly [member: Member, to: Candidate]

interface Plan {
  readonly gain: number
  readonly moves: readonly Move[]
}

/** A demand with this penalty or more is worth any color of the palette, however far. */
export const INDISPENSABLE = 1000

/** How many of its nearest numbers a color tries: to stay apart, to meet a demand, and to meet an indispensable one. */
const REACH = { merge: 12, demand: 30, indispensable: 240 }

/** Rounds of single moves, then of moves that displace other colors, then of moves that displace those in turn. */
const DEPTHS = [0, 1, 2, 0]
const PASSES = 4

/** How many comparisons the chains of moves may take in all. The rest of the work is linear. */
const CHAIN_BUDGET = 30_000

/** A loss below this is not worth displacing other colors for. */
const WORTH_A_CHAIN = 4

const penaltyOf = (losses: readonly Loss[]): number => losses.reduce((sum, { penalty }) => sum + penalty, 0)

function reachFor(losses: readonly Loss[]): number {
  if (losses.some(({ penalty }) => penalty >= INDISPENSABLE)) return REACH.indispensable
  return losses.every(({ isMerge }) => isMerge) ? REACH.merge : REACH.demand
}

function search<Key>({ members, losses, move }: Assignment<Key>): void {
  const candidates = memoize((member: Member) => memoize((reach: number) => candidatesFor(member.wanted, reach)))
  let budget = CHAIN_BUDGET

  /** What the colors gain that `first` comes to clash with, if they give way. Nothing stays moved. */
  function givingWay(first: Move, clashing: readonly Loss[], depth: number, held: readonly Member[]): Plan {
    const undo: Move[] = []
    const moves: Move[] = []
    const make = ([member, to]: Move): void => {
      undo.push([member, member.current])
      moves.push([member, to])
      move(member, to)
    }
    make(first)
    let gain = 0
    for (const { other } of clashing) {
      if (held.includes(other) || budget <= 0) continue
      const plan = bestPlan(other, depth - 1, held)
      plan.moves.forEach(make)
      gain += plan.gain
    }
    for (const [member, from] of undo.reverse()) move(member, from)
    return { gain, moves }
  }

  /** The most that moving a color gains, if those that it then clashes with may move too, `depth` times over. */
  function bestPlan(member: Member, depth: number, held: readonly Member[]): Plan {
    let best: Plan = { gain: 0, moves: [] }
    if (member.wanted.pin !== undefined) return best
    const present = losses(member, member.current.index)
    const cost = member.current.error + penaltyOf(present)
    if (cost <= member.nearest.error) return best
    for (const to of candidates(member)(reachFor(present))) {
      // The candidates come nearest first, so none from here on can be better.
      if (cost - to.error <= best.gain || (depth > 0 && budget <= 0)) break
      if (to.index === member.current.index) continue
      if (depth > 0 || held.length > 0) budget -= 1 + member.ties.length
      const clashing = losses(member, to.index)
      const chain = givingWay([member, to], depth > 0 ? clashing : [], depth, [...held, member])
      const gain = cost - to.error - penaltyOf(clashing) + chain.gain
      if (gain > best.gain + 1e-9) best = { gain, moves: chain.moves }
    }
    return best
  }

  /** Says whether any color moved. */
  function pass(depth: number): boolean {
    const urgencies = [...members.values()].map((member) => ({
      member,
      // Of two that clash, the one that gains more goes first. A chain is for what no single move could mend.
      urgency:
        depth === 0
          ? bestPlan(member, 0, []).gain
          : penaltyOf(losses(member, member.current.index)) + member.current.error - member.nearest.error,
    }))
    const least = depth === 0 ? 0 : WORTH_A_CHAIN
    let moved = false
    for (const { member } of urgencies.filter(({ urgency }) => urgency > least).sort((a, b) => b.urgency - a.urgency)) {
      const { moves } = bestPlan(member, depth, [])
      for (const [one, to] of moves) move(one, to)
      moved ||= moves.length > 0
    }
    return moved
  }

  for (const depth of DEPTHS) {
    for (let passes = 0; passes < PASSES && pass(depth); passes++);
  }
}

/** The number of each color. The same colors and demands always give the same numbers. */
export function fit<Key>(colors: ReadonlyMap<Key, Wanted>, demands: readonly Demand<Key>[]): Map<Key, Fitted> {
  const assignment = newAssignment(colors, demands)
  search(assignment)

  function reasonFor(member: Member): string | undefined {
    if (member.current.index === member.nearest.index) return undefined
    const [loss] = assignment.losses(member, member.nearest.index).sort((a, b) => b.penalty - a.penalty)
    return loss && (loss.other === member ? loss.reason : `${loss.reason} ${loss.other.wanted.hex}`)
  }

  const members = [...assignment.members]
  return new Map(members.map(([key, member]) => [key, { index: member.current.index, reason: reasonFor(member) }]))
}
