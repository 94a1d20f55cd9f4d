import { diagnosticsOf, SchemeError, type Diagnostic, type Position } from '../model/diagnostic.js'

/** Past this many mistakes, the file is most likely no template at all. */
const MAX_FAULTS = 200

/** Collects the mistakes of a template, so that one run shows all of them. */
export interface Faults {
  readonly add: (diagnostic: Diagnostic) => void
  /** Runs `work`, and notes what it throws, at `position` unless that has its own. */
  readonly attempt: (position: Position, work: () => void) => void
  readonly all: () => readonly Diagnostic[]
}

/** Ends the reading of a template at once. */
export class Refusal extends SchemeError {}

export function collectFaults(): Faults {
  const found: Diagnostic[] = []
  const add: Faults['add'] = (diagnostic) => {
    if (found.push(diagnostic) < MAX_FAULTS) return
    throw new Refusal([...found, { message: `stopped after ${MAX_FAULTS} mistakes`, position: diagnostic.position }])
  }
  const attempt: Faults['attempt'] = (position, work) => {
    try {
      work()
    } catch (error) {
      if (error instanceof Refusal) throw error
      diagnosticsOf(error, position).forEach(add)
    }
  }
  return { add, attempt, all: () => found }
}
