// What is known to be in force when a line is reached, from the earlier lines of its group.
import { attributeKeys, type AttributeKey, type HighlightArgs } from '../../model/attributes.js'
import { testsExclude, testsFollow } from '../../model/condition.js'
import { isDefinition } from '../../model/model.js'
import type { Condition, Entry, HighlightEntry, LinkEntry, Model, Tier } from '../../model/model.js'

export type History = readonly (HighlightEntry | LinkEntry)[]

/** Looking further back would rarely find more, and would make a group with many overrides quadratic. */
const LOOK_BACK = 64

/** Stands for whatever the group had before the lines in its history. */
export const EARLIER = 'earlier'
const UNKNOWN = 'unknown'

/** `fg`, `bg` and `ul` mean a color of Normal's, so the same text can give different colors. */
export function refersToNormal({ guifg, guibg, guisp, ctermfg, ctermbg, ctermul }: HighlightArgs): boolean {
  return [guifg, guibg, guisp, ctermfg, ctermbg, ctermul].some(isReference)
}

const isReference = (value: string | undefined): boolean => value === 'fg' || value === 'bg' || value === 'ul'

/** The one value that `read` gives for the last line that sets any, or `undefined` if it depends on an option. */
export function inForce(
  history: History,
  when: Condition,
  tier: Tier,
  read: (entry: HighlightEntry | LinkEntry) => string | undefined,
): string | undefined {
  let found: string | undefined
  for (let i = history.length - 1; i >= 0; i--) {
    const entry = history[i] as HighlightEntry | LinkEntry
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
  const histories = {
    dark: new Map<string, (HighlightEntry | LinkEntry)[]>(),
    light: new Map<string, (HighlightEntry | LinkEntry)[]>(),
  }
  const afterRaw = { dark: false, light: false }
  const results: T[] = []
  entries.forEach((entry) => {
    const { background } = entry.when
    if (entry.kind === 'raw') {
      for (const one of background ? [background] : (['dark', 'light'] as const)) {
        histories[one].clear()
        afterRaw[one] = true
      }
    }
    const groups = histories[background ?? 'dark']
    const key = isDefinition(entry) ? entry.group.toLowerCase() : ''
    const history = groups.get(key) ?? []
    const result = visit(entry, history, afterRaw[background ?? 'dark'])
    if (result === undefined) return
    results.push(result)
    if (key !== '' && history.push(entry as HighlightEntry | LinkEntry) === 1) groups.set(key, history)
  })
  return results
}

const linkOf = (entry: HighlightEntry | LinkEntry): string =>
  entry.kind === 'link' ? `-> ${entry.target}` : 'unlinked'

/** Drops each line that would set only what is set already. */
export function withoutRepeats(entries: readonly Entry[], { tiers, layout }: Model): Entry[] {
  const decidesBold = ({ ctermfg, cterm }: HighlightArgs, tier: Tier): boolean =>
    tier === 8 && /^\D/.test(ctermfg ?? '') && ctermfg !== 'NONE' && (layout.stylesFirst || cterm === undefined)

  function repeats(entry: HighlightEntry | LinkEntry, history: History, tier: Tier): boolean {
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
    if (history.length === 0 || !isDefinition(entry)) return entry
    return (entry.when.tiers ?? tiers).every((tier) => repeats(entry, history, tier)) ? undefined : entry
  })
}
