// Changes some attributes of a definition, and keeps the rest with its overrides.
import type { Definition, Override, Spec } from '../draft/draft.js'
import { baseSpec } from '../draft/layers.js'
import { compose, stylesIn } from '../draft/spec.js'
import { PLAIN_GROUP } from '../editors/group-names.js'
import { fail } from '../model/diagnostic.js'
import type { Style } from '../model/styles.js'

type Look = Pick<Definition, 'spec' | 'overrides'>

/** A link cannot have attributes, so it gives way to a copy of what it leads to. */
function withoutLink(group: string, find: (group: string) => Definition | undefined): Look {
  const passed: Definition[] = []
  for (let name: string | undefined = group; name !== undefined && name !== PLAIN_GROUP;) {
    const found: Definition | undefined = find(name)
    if (!found || passed.includes(found)) {
      const cause = name === group ? 'is not defined' : `links to ${name}, which is not defined`
      return fail(`${group} ${cause}, so it cannot be changed`, { hint: 'define it with s.highlight' })
    }
    passed.unshift(found)
    name = found.spec.link
  }
  const [end] = passed
  return {
    spec: end?.spec.link === undefined ? (end?.spec ?? {}) : {},
    overrides: passed.flatMap(({ overrides }) => overrides),
  }
}

/** An option that is on or off adds or takes a style, and goes on doing so. */
function rebased(override: Override, before: readonly Style[], after: readonly Style[]): Override {
  const isSwitch = override.tests.every(({ value }) => typeof value === 'boolean')
  if (!isSwitch || typeof override.spec.style !== 'object') return override
  const own = override.spec.style
  const kept = after.filter((style) => own.includes(style) || !before.includes(style))
  const added = own.filter((style) => !before.includes(style) && !kept.includes(style))
  return { ...override, spec: { ...override.spec, style: [...kept, ...added] } }
}

function without(override: Override, changes: Spec): Override {
  const isChanged = (key: string): boolean => (key === 'styled' ? 'style' : key) in changes
  return { ...override, spec: Object.fromEntries(Object.entries(override.spec).filter(([key]) => !isChanged(key))) }
}

/** `find` gives the latest definition of a group. */
export function changed(group: string, changes: Spec, find: (group: string) => Definition | undefined): Look {
  if (changes.link !== undefined) fail('a link keeps nothing of the group', { hint: 'write s.link(group, target)' })
  const look = withoutLink(group, find)
  const before = stylesIn(baseSpec(look, 'gui').style)
  const overrides = look.overrides.map((override) => {
    if (override.tests.length === 0) return without(override, changes)
    return changes.style === undefined ? override : rebased(override, before, stylesIn(changes.style))
  })
  return { spec: compose(look.spec, changes), overrides: overrides.filter(({ spec }) => Object.keys(spec).length > 0) }
}
