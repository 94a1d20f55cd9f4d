// Gathers statements with the same condition, as far as their order allows, and nests them in `if` blocks.
import { contradict, exclusive } from '../scheme/condition.js'
import type { Condition, Tier } from '../scheme/model.js'
import { isBarrier } from './backgrounds.js'
import { refersToNormal } from './history.js'
import type { Branch, Guard, Item, Statement } from './statements.js'

interface Bucket {
  readonly first: Item
  readonly statements: Statement[]
}

function subjectsOf({ statement }: Item): string[] {
  if (statement.kind !== 'highlight' && statement.kind !== 'link') return []
  const group = statement.group.toLowerCase()
  return statement.kind === 'highlight' && refersToNormal(statement.attributes) ? [group, 'normal'] : [group]
}

function conditionKey({ background, tiers, tests }: Condition): string {
  return `${background} ${tiers?.join()} ${tests ? JSON.stringify(tests) : ''}`
}

function gather(items: readonly Item[]): Bucket[] {
  const buckets: Bucket[] = []
  const keys = new Map<Condition, string>()
  const latest = new Map<string, number>()
  const touched = new Map<string, number[]>()
  for (const item of items) {
    const barrier = isBarrier(item)
    if (barrier && latest.size > 0) latest.clear()
    if (!keys.has(item.when)) keys.set(item.when, conditionKey(item.when))
    const key = `${keys.get(item.when)}${item.feature ?? ''}`
    const subjects = subjectsOf(item)
    let place = latest.get(key) ?? -1
    // A line may move up only past lines that cannot meet it in the same group.
    const blocks = (other: number): boolean =>
      other > place && !exclusive((buckets[other] as Bucket).first.when, item.when)
    if (place < 0 || (place < buckets.length - 1 && subjects.some((subject) => touched.get(subject)?.some(blocks)))) {
      place = buckets.push({ first: item, statements: [] }) - 1
      if (!barrier) latest.set(key, place)
    }
    buckets[place]?.statements.push(item.statement)
    for (const subject of subjects) if (!touched.get(subject)?.push(place)) touched.set(subject, [place])
  }
  return buckets
}

/** Whether the second can follow the first as `elseif`, or even as `else`. */
function relation(first: Guard, second: Guard): 'apart' | 'opposite' | undefined {
  if (first.kind === 'background' && second.kind === 'background')
    return first.background === second.background ? undefined : 'opposite'
  if (first.kind === 'feature' && second.kind === 'feature') {
    return [first.feature, second.feature].sort().join() === 'nvim,vim' ? 'opposite' : undefined
  }
  if (first.kind === 'test' && second.kind === 'test' && contradict(first.test, second.test)) {
    return typeof first.test.value === 'boolean' || first.test.negated || second.test.negated ? 'opposite' : 'apart'
  }
  if (first.kind !== 'environment' || second.kind !== 'environment' || (first.negated && second.negated))
    return undefined
  const [listed, other] = first.negated ? [second, first] : [first, second]
  if (!listed.among.every((tier) => other.among.includes(tier) === other.negated)) return undefined
  return other.negated && other.among.length === listed.among.length ? 'opposite' : 'apart'
}

export function nest(
  items: readonly Item[],
  twoBackgrounds: boolean,
  environment: (tiers: readonly Tier[]) => Guard,
): Statement[] {
  const root: Statement[] = []
  const guards = new Map<Branch, Guard>()

  function bodyFor(parent: Statement[], guard: Guard): Statement[] {
    const last = parent.at(-1)
    const branches = last?.kind === 'if' ? last.branches : []
    const [open, earlier] = [branches.at(-1), branches.flatMap((branch) => guards.get(branch) ?? [])]
    if (open && JSON.stringify(earlier.at(-1)) === JSON.stringify(guard)) return open.body
    const relations = earlier.map((other) => relation(other, guard))
    const continues = open?.guard !== undefined && !relations.includes(undefined)
    const branch: Branch = { guard: continues && relations.includes('opposite') ? undefined : guard, body: [] }
    guards.set(branch, guard)
    if (continues) branches.push(branch)
    else parent.push({ kind: 'if', branches: [branch] })
    return branch.body
  }

  for (const { first, statements } of gather(items)) {
    const { background, tiers, tests = [] } = first.when
    let body = twoBackgrounds && background ? bodyFor(root, { kind: 'background', background }) : root
    if (tiers) body = bodyFor(body, environment(tiers))
    for (const test of tests) body = bodyFor(body, { kind: 'test', test })
    if (first.feature) body = bodyFor(body, { kind: 'feature', feature: first.feature })
    for (const statement of statements) body.push(statement)
  }
  return root
}
