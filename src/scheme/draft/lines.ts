// One line says what most environments share, and others correct it where an environment differs.
import { attributeKeys, type Environment } from '../model.js'
import type { Derived } from './derive.js'
import { upsetsBold } from './patches.js'
import type { Want } from './wants.js'

/** Whose value goes into the shared line. */
const PRIORITY: readonly Environment[] = [256, 16, 8, 'truecolor', 'gui', 0]

export interface Line {
  readonly environments: Environment[]
  readonly attributes: Derived
  readonly corrects: boolean
}

function sharedBy(active: readonly Want[]): Derived {
  const shared: Derived = {}
  for (const { attributes = {} } of active) {
    for (const key of attributeKeys(attributes)) {
      if (shared[key]) continue
      if (active.every((want) => want.attributes?.[key] || !want.reads.includes(key))) shared[key] = attributes[key]
    }
  }
  const eight = active.find((want) => want.environment === 8)?.attributes
  if (eight && !eight.cterm && shared.ctermfg !== eight.ctermfg && upsetsBold(shared.ctermfg, 'bold'))
    delete shared.ctermfg
  return shared
}

type Wanted = Pick<Want, 'environment' | 'attributes'>

function correction({ environment, attributes = {} }: Wanted, shared: Derived): Derived {
  const own: Derived = {}
  attributeKeys(attributes).forEach((key) => shared[key] !== attributes[key] && (own[key] = attributes[key]))
  const lastFg = own.ctermfg ?? (shared.cterm ? undefined : shared.ctermfg)
  if (environment === 8 && attributes.cterm && upsetsBold(lastFg, attributes.cterm)) own.cterm = attributes.cterm
  return own
}

/** Environments that need the same correction share a line. */
export function corrections(wants: readonly Wanted[], shared: Derived): Line[] {
  const lines: Line[] = []
  wants.forEach((want) => {
    const attributes = correction(want, shared)
    const keys = attributeKeys(attributes)
    const same = lines.find(
      (line) =>
        attributeKeys(line.attributes).length === keys.length &&
        keys.every((key) => line.attributes[key] === attributes[key]),
    )
    if (same) same.environments.push(want.environment)
    else if (keys.length > 0) lines.push({ environments: [want.environment], attributes, corrects: true })
  })
  return lines
}

export function linesFor(wants: readonly Want[]): Line[] {
  const active = wants.filter((want) => attributeKeys(want.attributes ?? {}).length > 0)
  active.sort((a, b) => PRIORITY.indexOf(a.environment) - PRIORITY.indexOf(b.environment))
  const shared = sharedBy(active)
  // An environment that reads none of the shared line can have it too, which saves a test.
  const reached = wants.filter((want) => active.includes(want) || !want.reads.some((key) => shared[key]))
  const line = { environments: reached.map((want) => want.environment), attributes: shared, corrects: false }
  return [...(attributeKeys(shared).length > 0 ? [line] : []), ...corrections(active, shared)]
}
