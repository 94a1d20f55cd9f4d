// Editors accept a cycle of links without a word, and draw it plain.
import { exclusive, testsFollow } from './condition.js'
import type { Diagnostic } from './diagnostic.js'
import { isDefinition, type Condition, type Entry, type Highlight, type Link } from './model.js'

type Definitions = ReadonlyMap<string, readonly (Highlight | Link)[]>

/** How many links are tried in all, so that a tangle of conditional links cannot take exponential time. */
const SEARCH_BUDGET = 200_000

/** The definitions of each group, for each stretch between raw `if`, `else` and `endif` lines. */
function stretches(entries: readonly Entry[]): Definitions[] {
  let current = new Map<string, (Highlight | Link)[]>()
  const all = [current]

  entries.forEach((entry) => {
    if (entry.kind === 'raw' && /^\s*(if|else|end)/m.test(Object.values(entry.code).join('\n'))) {
      all.push((current = new Map<string, (Highlight | Link)[]>()))
    } else if (isDefinition(entry)) {
      const key = entry.group.toLowerCase()
      if (!current.get(key)?.push(entry)) current.set(key, [entry])
    }
  })
  return all
}

/** The groups from which links can go on for ever, whatever their conditions. Nearly always there are none. */
function suspects(definitions: Definitions): Set<string> {
  const sources = new Map<string, string[]>()
  const open = new Map<string, number>()
  for (const [key, list] of definitions) {
    for (const entry of list) {
      if (entry.kind !== 'link') continue
      const target = entry.target.toLowerCase()
      if (!sources.get(target)?.push(key)) sources.set(target, [key])
      open.set(key, (open.get(key) ?? 0) + 1)
    }
  }
  const settled = [...sources.keys()].filter((key) => !open.has(key))
  for (const key of settled) {
    for (const source of sources.get(key) ?? []) {
      open.set(source, (open.get(source) ?? 0) - 1)
      if (open.get(source) === 0 && open.delete(source)) settled.push(source)
    }
  }
  return new Set(open.keys())
}

function together(first: Condition, second: Condition): Condition {
  return {
    background: first.background ?? second.background,
    tiers: first.tiers?.filter((tier) => second.tiers?.includes(tier) ?? true) ?? second.tiers,
    tests: [...(first.tests ?? []), ...(second.tests ?? []).filter((test) => !testsFollow([test], first.tests))],
  }
}

function covers(later: Condition, given: Condition): boolean {
  if (later.background && later.background !== given.background) return false
  if (later.tiers && !given.tiers?.every((tier) => later.tiers?.includes(tier))) return false
  return testsFollow(later.tests, given.tests)
}

function* cyclesIn(definitions: Definitions): Generator<Link[]> {
  const left = suspects(definitions)
  const listOf = (group: string): readonly (Highlight | Link)[] => definitions.get(group.toLowerCase()) ?? []
  const linksOf = (group: string): Link[] => listOf(group).filter((entry) => entry.kind === 'link')
  const replaced = (link: Link, when: Condition): boolean =>
    listOf(link.group).findLast((entry) => entry === link || covers(entry.when, when)) !== link
  let budget = SEARCH_BUDGET

  interface Step {
    readonly link: Link
    readonly when: Condition
    readonly from: Step | undefined
  }

  for (const start of left) {
    const steps = linksOf(start).map((link): Step => ({ link, when: link.when, from: undefined }))
    for (let step = steps.pop(), tries = 0; step && budget-- > 0 && tries++ < 4 * left.size; step = steps.pop()) {
      const { link, when } = step
      if (link.target.toLowerCase() === start) {
        const cycle: Link[] = []
        for (let back: Step | undefined = step; back; back = back.from) cycle.push(back.link)
        if (cycle.some((member) => replaced(member, when))) continue
        for (const member of cycle) left.delete(member.group.toLowerCase())
        yield cycle.reverse()
        break
      }
      if (!left.has(link.target.toLowerCase())) continue
      for (const onward of linksOf(link.target)) {
        if (!exclusive(when, onward.when)) steps.push({ link: onward, when: together(when, onward.when), from: step })
      }
    }
  }
}

/** Whether following the links, whatever their conditions, is sure to end. */
function isPlainlyAcyclic(entries: readonly Entry[]): boolean {
  let links: { from: string; to: string }[] = []
  entries.forEach(
    (entry) => entry.kind === 'link' && links.push({ from: entry.group.toLowerCase(), to: entry.target.toLowerCase() }),
  )
  // Chains are short: a few rounds of dropping the links that lead to no other link leave none.
  for (let round = 0; round < 8 && links.length > 0; round++) {
    const sources = new Set(links.map(({ from }) => from))
    links = links.filter(({ to }) => sources.has(to))
  }
  return links.length === 0
}

export function linkCycles(entries: readonly Entry[]): Diagnostic[] {
  if (isPlainlyAcyclic(entries)) return []
  return stretches(entries).flatMap((definitions) =>
    [...cyclesIn(definitions)].map((cycle) => {
      const names = cycle.map((link) => link.group)
      const shown = names.length > 8 ? [...names.slice(0, 7), '...'] : names
      return {
        message: `these links form a cycle: ${[...shown, names[0]].join(' -> ')}`,
        hint: 'give one of the groups colors of its own',
        position: cycle.at(-1)?.position,
      }
    }),
  )
}
