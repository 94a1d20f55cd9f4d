// From what was seen on one background to the statements of a source.
import { EDITORS, type Editor } from '../../model/model.js'
import { concerns, isUntouched, type Snapshot, type Variant } from '../observe/observed.js'
import { derivedStatement, inShorthand } from './derived.js'
import { exactStatement } from './exact.js'
import { usualPins } from './pins.js'
import type { Statement } from './statement.js'
import { optionChanges } from './variations.js'

/** The groups that are not as the editor has them, in their usual spelling, and the editors in which that is so. */
function touchedGroups({ snapshots, variations }: Variant): Map<string, { name: string; editors: Set<Editor> }> {
  const touched = new Map<string, { name: string; editors: Set<Editor> }>()
  for (const snapshot of [...snapshots, ...variations.flatMap((variation) => variation.snapshots)]) {
    for (const groups of [snapshot.groups, snapshot.defaults]) {
      for (const [key, { name }] of groups) {
        if (touched.get(key)?.editors.has(snapshot.editor) || isUntouched(key, snapshot)) continue
        const found = touched.get(key) ?? { name, editors: new Set<Editor>() }
        touched.set(key, found)
        found.editors.add(snapshot.editor)
      }
    }
  }
  return touched
}

/** With `derive`, only the GUI's look is kept. */
export function statementsOf(variant: Variant, derive: boolean): Statement[] {
  const pinsOf = usualPins(variant.snapshots)

  function statementIn(group: string, places: readonly Snapshot[]): Statement {
    const statement = derive ? derivedStatement(group, places) : exactStatement(group, places, pinsOf)
    const changes = optionChanges(group, variant, places, derive)
    return { ...statement, changes: [...statement.changes, ...(derive ? changes.map(inShorthand) : changes)] }
  }

  return [...touchedGroups(variant)].map(([key, { name, editors }]) => {
    const places = variant.snapshots.filter((snapshot) => concerns(snapshot, key) || editors.has(snapshot.editor))
    const shared = statementIn(name, places)
    const [editor] = editors
    // A copy of a default would fix that default in the editor that it was copied from.
    const isForOne = (snapshot: Snapshot): boolean => snapshot.isCopy && editors.has(snapshot.editor)
    const suitsBoth =
      !places.some(isForOne) &&
      shared.changes.every(({ where, option }) => !where || (!option && !EDITORS.some((one) => where.includes(one))))
    if (places.every((place) => editors.has(place.editor)) || suitsBoth) return shared
    return {
      ...statementIn(
        name,
        places.filter((place) => place.editor === editor),
      ),
      editor,
    }
  })
}
