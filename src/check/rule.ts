import type { Position, Severity } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'
import type { Look } from '../resolve/look.js'
import type { Appearance } from './appearance.js'
import type { Marking } from './marks.js'
import type { Offer } from './offers.js'
import type { Reading } from './readings.js'
import type { Scene } from './scenes.js'
import type { SourceKind } from './source-kind.js'

/** One sighting of a fault. Sightings with the same cause become one finding. */
export interface Hit {
  readonly cause: string
  /** An error is something that a user cannot see. A note is a near miss, or a matter of taste. */
  readonly severity: Severity
  /** The first is the one to mend. */
  readonly groups: readonly Look[]
  /** It is given the names of the groups that share the cause and the severity. */
  readonly message: (groups: readonly string[]) => string
  /** The color that the message offers. It takes work, so it is asked only of the hit that speaks for a finding. */
  readonly offer?: () => Offer | undefined
  /** From 0 to 1. It orders findings of one severity, and the worst sighting of a cause speaks for all. */
  readonly harm: number
  /** By default, where the first group is defined. */
  readonly position?: Position | undefined
  /** Text on a background, to show beside the finding. */
  readonly samples?: readonly Pick<Appearance, 'fg' | 'bg'>[]
}

export interface Context {
  readonly model: Model
  /** The lower-case names of the groups that the scheme defines, in any editor and with any options. */
  readonly defined: ReadonlySet<string>
  /** Whether it defines groups that only Neovim has. If not, what only Neovim shows is hardly its author's concern. */
  readonly mindsNeovim: boolean
  /** The scene's text, on all that it may be drawn on. */
  readonly readings: readonly Reading[]
  /** For each mark that has to show in the scene, its usual place and then the others. With an option, as far as it changes them. */
  readonly markings: readonly (readonly Marking[])[]
  /** Works an answer out the first time that it is asked for in this check. */
  readonly once: <T>(question: string, work: () => T) => T
}

export interface Rule {
  /** What to do about it, in a line. */
  readonly remedy: string
  /** The same in the words of one kind of source. */
  readonly remedyIn?: Readonly<Partial<Record<SourceKind, string>>>
  readonly judge: (scene: Scene, context: Context) => Iterable<Hit>
}
