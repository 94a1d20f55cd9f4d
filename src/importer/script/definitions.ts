// From what was seen on one background to the definitions of a source.
import type { Pins } from '../../draft/draft.js'
import type { Editor, SchemeOption } from '../../model/model.js'
import type { Option } from '../description.js'
import type { Goal } from '../solve/goal.js'
import { solve, type Definition, type Row } from '../solve/solve.js'
import { derivedGoal, exactGoal } from './goals.js'
import { concerns, isUntouched, type Snapshot, type Variant } from './observe/observed.js'

interface Touched {
  readonly name: string
  readonly editors: Set<Editor>
}

/** The groups that are not as the editor has them, in their usual spelling, and the editors in which that is so. */
function touchedGroups({ snapshots, variations }: Variant): Map<string, Touched> {
  const touched = new Map<string, Touched>()
  function note(snapshot: Snapshot, usual: Snapshot | undefined): void {
    for (const groups of [snapshot.groups, snapshot.defaults]) {
      for (const [key, { name }] of groups) {
        if (usual && usual.groups.get(key) === snapshot.groups.get(key)) continue
        if (touched.get(key)?.editors.has(snapshot.editor) || isUntouched(key, snapshot)) continue
        const found = touched.get(key) ?? { name, editors: new Set<Editor>() }
        touched.set(key, found)
        found.editors.add(snapshot.editor)
      }
    }
  }
  for (const snapshot of snapshots) note(snapshot, undefined)
  for (const variation of variations) variation.snapshots.forEach((one, index) => note(one, snapshots[index]))
  return touched
}

/** Without `pinsOf`, only the GUI's look is kept, and the compiler derives the rest. */
export function definitionsOf(
  variant: Variant,
  options: ReadonlyMap<SchemeOption, Option>,
  pinsOf: ((hex: string) => Pins) | undefined,
): Definition[] {
  const { snapshots: usual, variations } = variant
  return [...touchedGroups(variant)].map(([key, { name, editors }]) => {
    const isConcerned = usual.map((snapshot) => concerns(snapshot, key) || editors.has(snapshot.editor))
    const goalsIn = (snapshots: readonly Snapshot[]): Goal[] =>
      snapshots
        .filter((_, index) => isConcerned[index])
        .map((snapshot) => (pinsOf ? exactGoal(key, snapshot, usual, pinsOf) : derivedGoal(key, snapshot)))
    const rows = variations
      .filter(({ snapshots }) =>
        snapshots.some(({ groups }, index) => groups.get(key) !== usual[index]?.groups.get(key)),
      )
      .map(({ option, value, snapshots }): Row => {
        return { values: new Map([[options.get(option) as Option, value]]), goals: goalsIn(snapshots) }
      })
    // A copy of a default would fix that default in the editor that it was copied from.
    const isCopiedDefault = usual.some(({ isCopy, editor }) => isCopy && editors.has(editor))
    return solve(name, { values: new Map(), goals: goalsIn(usual) }, rows, isCopiedDefault)
  })
}
