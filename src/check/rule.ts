import type { Position } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'
import type { Look } from '../resolve/look.js'
import type { Appearance } from './appearance.js'
import type { Kind } from './kinds.js'
import type { Scene } from './scenes.js'

/** One sighting of a fault. Sightings with the same cause become one finding. */
export interface Hit {
  readonly cause: string
  readonly groups: readonly Look[]
  /** `groups` lists all that share the cause, and `many` says whether that is more than one. */
  readonly message: (groups: string, many: boolean) => string
  /** Of the sightings of one cause, the weightiest speaks for all. */
  readonly weight?: number
  /** It is only a warning, whatever the rule's severity. */
  readonly doubtful?: boolean
  /** By default, where the first group is defined. */
  readonly position?: Position | undefined
  /** Text on a background, to show beside the finding. */
  readonly samples?: readonly Pick<Appearance, 'fg' | 'bg'>[]
}

export interface Context {
  readonly model: Model
  readonly kindOf: (look: Look) => Kind
  /** Works an answer out the first time that it is asked for in this check. */
  readonly once: <T>(question: string, work: () => T) => T
}

export interface Rule {
  readonly severity: 'error' | 'warning'
  /** What to do about it, in a line. */
  readonly remedy: string
  readonly judge: (scene: Scene, context: Context) => Iterable<Hit>
}

/** Names a look by its colors in the richest environment, so that its poorer twins count as the same cause. */
export function causeOf(scene: Scene, look: Look): string {
  const rich = scene.richest ?? scene
  const { fg, bg } = rich.draw(rich.look(look.name))
  return bg === rich.page.bg ? fg : `${fg} on ${bg}`
}
