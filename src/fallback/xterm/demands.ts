// What the fitter can be asked to keep. Penalties are in CIEDE2000 units, and are weighed against the colors' errors.
import { contrast, distance } from '../../color/measure.js'

/** Something that should hold of a color, or between it and another. `Key` is how the colors are named. */
export interface Demand<Key> {
  readonly color: Key
  readonly other?: Key
  /** Takes what stands for the two colors, as `#rrggbb`. Without another color, that is the first again. */
  readonly holds: (own: string, other: string) => boolean
  /** What it costs to fail. */
  readonly penalty: number
  /** What a color does by meeting it, for `stats`. The other color follows these words. */
  readonly reason: string
}

export type Relation = Pick<Demand<unknown>, 'holds' | 'reason'>

/** A WCAG contrast ratio. */
export function contrastOf(least: number): Relation {
  return { holds: (own, other) => contrast(own, other) >= least, reason: 'keeps its contrast with' }
}

/** A CIEDE2000 distance. */
export function distanceOf(least: number): Relation {
  return { holds: (own, other) => distance(own, other) >= least, reason: 'stays apart from' }
}
