// How the environments of a source meet the tiers of a template.
import type { Background, Editor, Environment, Model, Tier } from '../../model/model.js'
import { factsOf } from '../../resolve/facts.js'
import { currentTier } from '../../resolve/reach.js'
import { code } from '../code.js'

export interface ShortNames {
  readonly whereCode: (environments: readonly Environment[]) => string
  /** Of the names that `whereCode` has given. */
  readonly declarations: () => string
}

/** The lists that many overrides share. Each is a filter, since an array would need `as const`, which JavaScript lacks. */
const LISTS = [
  { name: 'rich', without: [16, 8, 0], filter: "typeof one === 'string' || one === 256" },
  { name: 'colored', without: [0], filter: 'one !== 0' },
]

const COLOR_COUNT = "(has('nvim') ? 256 : str2nr(&t_Co))"

/** The tier of the template that each environment is in. */
export function tiersIn(
  model: Model,
  environments: readonly Environment[],
  editor: Editor,
  background: Background,
): Map<Environment, Tier> {
  return new Map(
    environments.map((environment) => {
      const conditions = { editor, environment, background, globals: new Map() }
      return [environment, currentTier(model, conditions, factsOf(conditions, new Map()))]
    }),
  )
}

/** A Vim expression for some counts of colors, each of which reaches up to the next. */
export function tierTest(tiers: readonly Tier[], all: readonly Tier[]): string {
  const counts = all.filter((tier) => typeof tier === 'number')
  const ranges = counts.flatMap((least) => {
    const richer = counts.findLast((count) => count > least)
    if (!tiers.includes(least)) return []
    return richer === undefined
      ? `${COLOR_COUNT} >= ${least}`
      : `${COLOR_COUNT} >= ${least} && ${COLOR_COUNT} < ${richer}`
  })
  return counts.length === ranges.length
    ? "!has('gui_running')"
    : `!has('gui_running') && (${ranges.join(' || ') || 0})`
}

export function shortNamesFor(all: readonly Environment[]): ShortNames {
  const used = new Set<string>()
  const whereCode: ShortNames['whereCode'] = (environments) => {
    const list = LISTS.find(
      ({ without }) => String(all.filter((one) => !without.includes(Number(one)))) === String(environments),
    )
    if (!list || environments.length < 3) return code(environments.length === 1 ? environments[0] : environments)
    used.add(list.name)
    return list.name
  }
  const declarations = (): string =>
    LISTS.filter(({ name }) => used.has(name))
      .map(({ name, filter }) => `const ${name} = s.environments.filter((one) => ${filter})\n`)
      .join('')
  return { whereCode, declarations }
}
