// Says where each correction holds, in as few words as will do no harm elsewhere.
import { groupBy } from '../../model/group-by.js'
import { EDITORS, ENVIRONMENTS, type Editor, type Environment } from '../../model/model.js'
import { keysRead, type Place, type Seen } from '../observe/observed.js'
import { toValue, type Change, type Stated, type Value } from './statement.js'

/** One attribute, or the link, that one place needs. */
export interface Fix<At extends Place> {
  readonly place: At
  readonly key: string
  readonly value: Value
}

/** Whether a place that did not ask for this value would still look right with it. */
export type IsHarmless<At> = (place: At, key: string, value: Value) => boolean

function scopesFor<At extends Place>(
  needy: readonly At[],
  all: readonly At[],
  mayHave: (place: At) => boolean,
): Change['where'][] {
  const suits = (isInScope: (place: At) => boolean): boolean =>
    all.filter(isInScope).every((place) => needy.includes(place) || mayHave(place))
  if (suits(() => true)) return [undefined]
  const environmentsOf = (places: readonly At[]): Environment[] =>
    ENVIRONMENTS.filter((one) => places.some(({ environment }) => environment === one))
  const shared = environmentsOf(needy).filter((one) => suits(({ environment }) => environment === one))
  const left = needy.filter(({ environment }) => !shared.includes(environment))
  const wholeEditors = EDITORS.filter(
    (one) => left.some(({ editor }) => editor === one) && suits(({ editor }) => editor === one),
  )
  const rest = needy.filter(({ editor }) => !wholeEditors.includes(editor))
  const inBoth = environmentsOf(rest).filter((one) => shared.includes(one))
  const inOne = (editor: Editor): (Editor | Environment)[] => [
    editor,
    ...environmentsOf(rest.filter((place) => place.editor === editor && left.includes(place))),
  ]
  return [
    inBoth,
    ...wholeEditors.map((editor) => [editor]),
    ...EDITORS.map(inOne).filter((where) => where.length > 1),
  ].filter((where) => where.length > 0)
}

/** Fixes that hold in the same places share a change. A link cannot share one, and comes last so that nothing breaks it. */
export function changesFor<At extends Place>(
  fixes: readonly Fix<At>[],
  all: readonly At[],
  isHarmless: IsHarmless<At>,
): Change[] {
  const changes = new Map<string, { where: Change['where']; stated: Stated }>()
  for (const same of groupBy(fixes, ({ key, value }) => JSON.stringify([key, value])).values()) {
    const [{ key, value }] = same as [Fix<At>]
    for (const where of scopesFor(
      same.map(({ place }) => place),
      all,
      (place) => isHarmless(place, key, value),
    )) {
      const id = JSON.stringify([where, key === 'link' && value])
      changes.set(id, { where, stated: { ...changes.get(id)?.stated, [key]: value } })
    }
  }
  return [...changes.values()].sort((a, b) => Number('link' in a.stated) - Number('link' in b.stated))
}

/** Whether a place that is to have `seen` would look right with this value. */
export function agreesWith(place: Place, seen: Seen | undefined, key: string, value: Value): boolean {
  if (key === 'link' || seen?.link !== undefined) return key === 'link' && value === seen?.link
  const attribute = keysRead(place, seen).find((one) => one === key)
  return attribute === undefined || JSON.stringify(toValue(key, seen?.[attribute])) === JSON.stringify(value)
}
