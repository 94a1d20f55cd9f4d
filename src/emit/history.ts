// What is known to be in force when a line is reached, from the earlier lines of its group.
import { testsExclude, testsFollow } from '../scheme/condition.js'
import { attributeKeys, isDefinition, type AttributeKey, type Attributes, type Condition } from '../scheme/model.js'
import type { Entry, Highlight, Link, Model, Tier } from '../scheme/model.js'

export type History = readonly (Highlight | Link)[]

/** Looking further back would rarely find more, and would make a group with many overrides quadratic. */
const LOOK_BACK = 64

/** Stands for whatever the group had before the lines in its history. */
export const EARLIER = 'earlier'
const UNKNOWN = 'unknown'

/** `fg`, `bg` and `ul` mean a color of Normal's, so the same text can give different colors. */
export function refersToNormal({ guifg, guibg, guisp, ctermfg, ctermbg, ctermul }: Attributes): boolean {
  return (
    guifg?.length === 2 ||
    guibg?.length === 2 ||
    guisp?.length === 2 ||
    isReference(ctermfg) ||
    isReference(ctermbg) ||
    isReference(ctermul)
  )
}

const isReference = (value: string | undefined): boolean => value === 'fg' || value === 'bg' || value === 'ul'

/** The one value that `read` gives for the last line that sets any, or `undefined` if it depends on an option. */
export function inForce(
  history: History,
  when: Condition,
  tier: Tier,
  read: (entry: Highlight | Link) => string | undefined,
): string | undefined {
  let found: string | undefined
  for (let i = history.length - 1; i >= 0; i--) {
    const entry = history[i] as Highlight | Link
    if (history.length - i > LOOK_BACK) return undefined
    if (entry.when.tiers?.includes(tier) === false || testsExclude(entry.when.tests, when.tests)) continue
    const value = read(entry)
    if (value === undefined) continue
    if (value === UNKNOWN || (found !== undefined && found !== value)) return undefined
    if (testsFollow(entry.when.tests, when.tests) && (!entry.when.vimOnly || when.vimOnly)) return value
    found = value
  }
  return found === undefined ? EARLIER : undefined
}

/** Calls `visit` for each entry with the earlier definitions of its group, and keeps what it returns. */
export function withHistory<T>(
  entries: readonly Entry[],
  visit: (entry: Entry, history: History, afterRaw: boolean) => T | undefined,
): T[] {
  const histories = { dark: new Map<string, (Highlight | Link)[]>(), light: new Map<string, (Highlight | Link)[]>() }
  const afterRaw = { dark: false, light: false }
  const results: T[] = []
  entries.forEach((entry) => {
    const { background } = entry.when
    if (entry.kind === 'raw') {
      for (const side of background ? [background] : (['dark', 'light'] as const)) {
        histories[side].clear()
        afterRaw[side] = true
      }
    }
    const groups = histories[background ?? 'dark']
    const key = isDefinition(entry) ? entry.group.toLowerCase() : ''
    const history = groups.get(key) ?? []
    const result = visit(entry, history, afterRaw[background ?? 'dark'])
    if (result === undefined) return
    results.push(result)
    if (key !== '' && history.push(entry as Highlight | Link) === 1) groups.set(key, history)
  })
  return results
}

const linkOf = (entry: Highlight | Link): string => (entry.kind === 'link' ? `-> ${entry.target}` : 'unlinked')

/** A quick answer for most lines: one of their values has not been given before. */
function isNew(entry: Highlight | Link, history: History): boolean {
  if (entry.kind === 'link' || history.length > LOOK_BACK) return false
  const { ctermfg, ctermbg, cterm } = entry.attributes
  let known = 0
  for (let i = 0; i < history.length; i++) {
    const earlier = history[i] as Highlight | Link
    if (earlier.kind === 'link') continue
    const { attributes } = earlier
    known |=
      (attributes.ctermfg === ctermfg ? 1 : 0) |
      (attributes.ctermbg === ctermbg ? 2 : 0) |
      (attributes.cterm === cterm ? 4 : 0)
  }
  return (
    (ctermfg !== undefined && !(known & 1)) ||
    (ctermbg !== undefined && !(known & 2)) ||
    (cterm !== undefined && !(known & 4))
  )
}

/** Drops each line that would set only what is set already. */
export function withoutRepeats(entries: readonly Entry[], { tiers, layout }: Model): Entry[] {
  const decidesBold = ({ ctermfg, cterm }: Attributes, tier: Tier): boolean =>
    tier === 8 && /^\D/.test(ctermfg ?? '') && ctermfg !== 'NONE' && (layout.stylesFirst || cterm === undefined)

  function repeats(entry: Highlight | Link, history: History, tier: Tier): boolean {
    const same = (key: AttributeKey, value: string | undefined): boolean =>
      inForce(history, entry.when, tier, (earlier) => {
        if (earlier.kind === 'link') return undefined
        return key === 'cterm' && decidesBold(earlier.attributes, tier) ? UNKNOWN : earlier.attributes[key]
      }) === value
    if (entry.kind === 'highlight') {
      const { attributes } = entry
      if (!attributeKeys(attributes).every((key) => same(key, attributes[key]))) return false
      if (refersToNormal(attributes) || decidesBold(attributes, tier)) return false
    }
    return inForce(history, entry.when, tier, linkOf) === linkOf(entry)
  }

  return withHistory(entries, (entry, history) => {
    if (history.length === 0 || !isDefinition(entry) || isNew(entry, history)) return entry
    return (entry.when.tiers ?? tiers).every((tier) => repeats(entry, history, tier)) ? undefined : entry
  })
}
