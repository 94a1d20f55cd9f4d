// The order in which a color tries the numbers: by its error, plus the penalties that it has there whatever the others do.
import { nearestColors } from '../../color/xterm.js'
import { candidateOf, surePenalties, type Candidate, type Member } from './assignment.js'

/** The candidate at a place in that order, counted from 0, if it may cost less than `limit`. */
export type Ranking = (place: number, limit: number) => Candidate | undefined

/** A number costs at least its error. So the nearest are rated first, and those that are far away most often never. */
export function ranking(member: Member): Ranking {
  const { wanted } = member
  const surePenalty = surePenalties(member)
  const byError = nearestColors(wanted.hex)
  const rated: { readonly candidate: Candidate; readonly least: number }[] = []
  let lastError = 0
  return (place, limit) => {
    const costAt = (): number => rated[place]?.least ?? Infinity
    while (rated.length < byError.length && lastError < Math.min(limit, costAt())) {
      const candidate = candidateOf(wanted, byError[rated.length] as number)
      const least = candidate.error + surePenalty(candidate.index)
      rated.splice(rated.findLastIndex((other) => other.least <= least) + 1, 0, { candidate, least })
      lastError = candidate.error
    }
    return costAt() < limit ? rated[place]?.candidate : undefined
  }
}
