import type { Diagnostic } from '../model/diagnostic.js'

export interface Imported {
  readonly source: string
  /** Where the source was found to look as the original does. */
  readonly same: string | undefined
  /** What could not be kept. */
  readonly warnings: readonly Diagnostic[]
  readonly notes: readonly Diagnostic[]
}
