// What a reader makes of a file, whatever its format.
import type { Comparison, Place } from '../diff/comparison.js'
import type { Diagnostic } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'
import type { Description } from './description.js'

/** How a built source compares with its original. */
export interface Check extends Pick<Comparison, 'differences'> {
  /** What was compared, as the subject of "looks the same". */
  readonly subject: string
  readonly places: readonly Place[]
  /** How it was compared, and what that cannot show. */
  readonly method?: string | undefined
  /** What went wrong as the build loaded. */
  readonly errors?: readonly string[]
}

export interface Reading {
  readonly description: Description
  /** What could not be kept. */
  readonly warnings: readonly Diagnostic[]
  /** What the programs at hand could not show. */
  readonly blindSpots?: readonly Diagnostic[]
  /** For whoever adopts the source. */
  readonly notes: readonly Diagnostic[]
  /** Adds to the description's scheme what no source can say, such as the lines of the original. */
  readonly annotate?: (model: Model) => Model
  readonly check: (built: Model) => Promise<Check> | Check
}
