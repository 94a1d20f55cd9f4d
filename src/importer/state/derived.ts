// States a group by its look in the GUI alone, for a source that leaves the terminals to the compiler.
import { keysRead, type Seen, type Snapshot } from '../observe/observed.js'
import type { Change, Stated, Statement } from './statement.js'
import { difference } from './variations.js'

const SHORTHANDS: Readonly<Record<string, string>> = { guifg: 'fg', guibg: 'bg', guisp: 'sp', gui: 'style' }

export function inShorthand({ stated, ...change }: Change): Change {
  return {
    ...change,
    stated: Object.fromEntries(Object.entries(stated).map(([key, value]) => [SHORTHANDS[key] ?? key, value])),
  }
}

/** `snapshots` has one for each editor. The group is stated as in `first`, with what the others need beyond that. */
export function derivedStatement(group: string, snapshots: readonly Snapshot[]): Statement {
  const key = group.toLowerCase()
  const first = snapshots.findLast(({ isCopy }) => !isCopy) ?? snapshots[0]
  const changeIn = (snapshot: Snapshot, before: Seen | undefined): Stated =>
    difference(before, snapshot.groups.get(key), undefined, keysRead(snapshot, undefined))
  const changes = snapshots
    .filter((snapshot) => snapshot !== first)
    .map((snapshot) => inShorthand({ where: [snapshot.editor], stated: changeIn(snapshot, first?.groups.get(key)) }))
    .filter(({ stated }) => Object.keys(stated).length > 0)
  return {
    group,
    stated: first ? inShorthand({ where: undefined, stated: changeIn(first, undefined) }).stated : {},
    changes,
  }
}
