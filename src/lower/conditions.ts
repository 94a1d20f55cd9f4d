// The conditions of a draft's entries. Thousands of entries have the same few, and each of those is made once.
import {
  ENVIRONMENTS,
  type Background,
  type Condition,
  type Editor,
  type Environment,
  type Test,
} from '../model/model.js'

/** `where` are some of the environments that the scheme declares. */
export type ConditionFor = (where: readonly Environment[], tests: readonly Test[], editor?: Editor) => Condition

interface Scheme {
  readonly background: Background
  readonly environments: readonly Environment[]
  readonly hasStandIns: boolean
}

/** The declared environment that stands for an actual one: itself, else the next poorer with colors, else the poorest. */
function standIn(actual: Environment, declared: readonly Environment[]): Environment {
  if (declared.includes(actual)) return actual
  const poorer = ENVIRONMENTS.slice(ENVIRONMENTS.indexOf(actual)).filter((one) => one !== 0)
  return poorer.find((one) => declared.includes(one)) ?? declared.findLast((one) => one !== 0) ?? 0
}

export function conditionsIn({ background, environments, hasStandIns }: Scheme): ConditionFor {
  const made = new Map<string, Condition>()
  return (where, tests, editor) => {
    const key = `${where.join()} ${editor} ${JSON.stringify(tests)}`
    const known = made.get(key)
    if (known) return known
    const tiers = ENVIRONMENTS.filter((actual) => where.includes(hasStandIns ? standIn(actual, environments) : actual))
    const condition = {
      background,
      editor,
      tiers: tiers.length < ENVIRONMENTS.length ? tiers : undefined,
      tests: tests.length > 0 ? tests : undefined,
    }
    made.set(key, condition)
    return condition
  }
}
