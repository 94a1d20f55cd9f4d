// Which number each color has while the fitter searches, and what that costs.
import { labDistance, NOTICEABLE, toLab } from '../../color/measure.js'
import { memoize } from '../../color/memoize.js'
import { nearestColors, xtermHex, type Candidate } from '../../color/xterm.js'
import type { Demand } from './demands.js'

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
  /** Whether it holds with these numbers for the two. */
  readonly holds: (own: number, other: number) => boolean
}

/** Something that a color would lose with some number. `other` is the color itself if no other is involved. */
export interface Loss {
  readonly other: Member
  readonly penalty: number
  readonly reason: string
  /** It shares its number with a color that it should differ from. */
  readonly isMerge: boolean
}

export interface Assignment<Key> {
  readonly members: ReadonlyMap<Key, Member>
  readonly losses: (member: Member, index: number) => Loss[]
  readonly move: (member: Member, to: Candidate) => void
}

const MERGE_PENALTY = { main: 100, other: 10 }

/** With thousands of colors each number has many, and comparing with them all would be quadratic. */
const SHARERS_COMPARED = 4

/** The nearest numbers, with errors as they count for this color. */
export function candidatesFor({ hex, weight = 1 }: Wanted, count: number): Candidate[] {
  return nearestColors(hex, count).map(({ index, error }) => ({ index, error: weight * error }))
}

function mergeLoss({ wanted }: Member, other: Member): Loss | undefined {
  const [own, theirs] = [wanted.uses, other.wanted.uses]
  const importance = Math.max(Math.min(own.text, theirs.text), Math.min(own.area, theirs.area))
  const apart = importance === IMPORTANCE.none ? 0 : labDistance(toLab(wanted.hex), toLab(other.wanted.hex))
  if (apart < NOTICEABLE) return undefined
  const penalty = importance === IMPORTANCE.main ? MERGE_PENALTY.main : MERGE_PENALTY.other + apart
  return { other, penalty, reason: 'stays apart from', isMerge: true }
}

function newMember(wanted: Wanted): Member {
  const [nearest = { index: wanted.pin ?? 16, error: 0 }] = wanted.pin === undefined ? candidatesFor(wanted, 1) : []
  return { wanted, nearest, current: nearest, ties: [] }
}

/** Starts with each color at its nearest number. */
export function newAssignment<Key>(colors: ReadonlyMap<Key, Wanted>, demands: readonly Demand<Key>[]): Assignment<Key> {
  const members = new Map([...colors].map(([key, wanted]) => [key, newMember(wanted)]))
  const holders = Array.from({ length: 256 }, () => new Set<Member>())
  for (const member of members.values()) holders[member.current.index]?.add(member)
  for (const demand of demands) {
    const [color, other] = [members.get(demand.color), members.get(demand.other ?? demand.color)]
    if (!color || !other) continue
    // The search asks the same again and again.
    const answers = memoize((pair: number) => demand.holds(xtermHex(pair >> 8), xtermHex(pair & 255)))
    const tie: Tie = { demand, color, other, holds: (own, theirs) => answers((own << 8) | theirs) }
    for (const member of new Set([color, other])) member.ties.push(tie)
  }

  function losses(member: Member, index: number): Loss[] {
    const found: Loss[] = []
    let compared = 0
    for (const sharer of holders[index] ?? []) {
      if (sharer === member) continue
      if (++compared > SHARERS_COMPARED) break
      const loss = mergeLoss(member, sharer)
      if (loss) found.push(loss)
    }
    const shown = (one: Member): number => (one === member ? index : one.current.index)
    for (const { demand, color, other, holds } of member.ties) {
      if (holds(shown(color), shown(other))) continue
      found.push({
        other: color === member ? other : color,
        penalty: demand.penalty,
        reason: demand.reason,
        isMerge: false,
      })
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
