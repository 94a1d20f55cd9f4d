// Which number each color has while the fitter searches, and what that costs.
import { distance, NOTICEABLE } from '../../color/measure.js'
import { nearestColor, xtermHex } from '../../color/xterm.js'
import { PENALTY, type Demand } from './demands.js'

/** How much it matters that a color keeps a number to itself, among those with the same use. */
export const IMPORTANCE = { none: 0, some: 1, main: 2 } as const

/** A color that needs a number. */
export interface Wanted {
  readonly hex: string
  /** The number, if the author chose it. */
  readonly pin?: number | undefined
  /** Its importance as a color of text, and as a background. */
  readonly uses: { readonly text: number; readonly area: number }
  /** How many times its error counts; by default once. */
  readonly weight?: number | undefined
}

/** A number for a color, and its CIEDE2000 error as that counts for the color. */
export interface Candidate {
  readonly index: number
  readonly error: number
}

export interface Member {
  readonly wanted: Wanted
  readonly nearest: Candidate
  /** The demands that it has a part in. */
  readonly ties: Tie[]
  current: Candidate
}

interface Tie {
  readonly demand: Demand<unknown>
  readonly color: Member
  readonly other: Member
}

/** Something that a color would lose with some number. `other` is the color itself if no other is involved. */
export interface Loss {
  readonly other: Member
  readonly penalty: number
  readonly reason: string
}

export interface Assignment<Key> {
  readonly members: ReadonlyMap<Key, Member>
  /** The list ends as soon as its penalties come to `enough`. */
  readonly losses: (member: Member, index: number, enough?: number) => Loss[]
  readonly move: (member: Member, to: Candidate) => void
}

/** With thousands of colors each number has many, and comparing with them all would be quadratic. */
const SHARERS_COMPARED = 4

export function candidateOf({ hex, weight = 1 }: Wanted, index: number): Candidate {
  return { index, error: weight * distance(hex, xtermHex(index)) }
}

function mergeLoss({ wanted }: Member, other: Member): Loss | undefined {
  const [own, theirs] = [wanted.uses, other.wanted.uses]
  const importance = Math.max(Math.min(own.text, theirs.text), Math.min(own.area, theirs.area))
  const apart = importance === IMPORTANCE.none ? 0 : distance(wanted.hex, other.wanted.hex)
  if (apart < NOTICEABLE) return undefined
  const penalty = importance === IMPORTANCE.main ? PENALTY.distinction : PENALTY.minor + apart
  return { other, penalty, reason: 'stays apart from' }
}

function newMember(wanted: Wanted): Member {
  const nearest = candidateOf(wanted, wanted.pin ?? nearestColor(wanted.hex))
  return { wanted, nearest, current: nearest, ties: [] }
}

/** Whether a tie would hold if one of its colors had this number. */
function holdsAt({ demand, color, other }: Tie, member: Member, index: number): boolean {
  const own = color === member ? index : color.current.index
  return demand.holds(xtermHex(own), xtermHex(other === member ? index : other.current.index))
}

/** The penalties that a color has at a number, whatever the others do. */
export function surePenalties(member: Member): (index: number) => number {
  const isSettled = (one: Member): boolean => one === member || one.wanted.pin !== undefined
  const sure = member.ties.filter(({ color, other }) => isSettled(color) && isSettled(other))
  return (index) => sure.reduce((sum, tie) => (holdsAt(tie, member, index) ? sum : sum + tie.demand.penalty), 0)
}

/** Starts with each color at its nearest number. */
export function newAssignment<Key>(colors: ReadonlyMap<Key, Wanted>, demands: readonly Demand<Key>[]): Assignment<Key> {
  const members = new Map([...colors].map(([key, wanted]) => [key, newMember(wanted)]))
  const holders = Array.from({ length: 256 }, () => new Set<Member>())
  for (const member of members.values()) holders[member.current.index]?.add(member)
  for (const demand of demands) {
    const [color, other] = [members.get(demand.color), members.get(demand.other ?? demand.color)]
    if (!color || !other) continue
    const tie: Tie = { demand, color, other }
    color.ties.push(tie)
    if (other !== color) other.ties.push(tie)
  }

  function losses(member: Member, index: number, enough = Infinity): Loss[] {
    const found: Loss[] = []
    let penalty = 0
    function isEnoughWith(loss: Loss): boolean {
      found.push(loss)
      penalty += loss.penalty
      return penalty >= enough
    }
    let compared = 0
    for (const sharer of holders[index] ?? []) {
      if (sharer === member) continue
      if (++compared > SHARERS_COMPARED) break
      const loss = mergeLoss(member, sharer)
      if (loss && isEnoughWith(loss)) return found
    }
    for (const tie of member.ties) {
      if (holdsAt(tie, member, index)) continue
      const { demand, color, other } = tie
      const loss = { other: color === member ? other : color, penalty: demand.penalty, reason: demand.reason }
      if (isEnoughWith(loss)) return found
    }
    return found
  }

  function move(member: Member, to: Candidate): void {
    holders[member.current.index]?.delete(member)
    holders[to.index]?.add(member)
    member.current = to
  }

  return { members, losses, move }
}
