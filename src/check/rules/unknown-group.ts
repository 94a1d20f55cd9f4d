// Editors accept any name for a group, so a misspelled one silently does nothing.
import { distance } from 'fastest-levenshtein'
import { PLAIN_GROUP } from '../../editors/group-names.js'
import { BUILT_IN_GROUPS, builtInName } from '../../editors/groups.js'
import { nearestWord } from '../../model/diagnostic.js'
import type { Rule } from '../rule.js'

/** Syntax files define groups with these beginnings, which schemes link to without defining them. */
const OF_SYNTAX =
  /^(c|cpp|css|diff|git|gitcommit|go|help|html|java|javaScript|js|json|lua|markdown|python|ruby|rust|sh|tex|vim|xml|yaml)[A-Z]/

const prefixOf = (name: string): string | undefined => /^[a-z]+(?=[A-Z])/.exec(name)?.[0]

/** The built-in group that `name` is one slip of the hand away from. */
function meant(name: string): string | undefined {
  // cType is a syntax file's Type, @type.c is a language's @type, and Pmenu2 is the author's own.
  const stem = name.replace(/^[a-z]+(?=[A-Z])|_?\d+$|[A-Z]$/, '')
  if (builtInName(name) || builtInName(stem) || name.length < 5) return undefined
  const nearest = nearestWord(name, BUILT_IN_GROUPS)
  if (
    !nearest ||
    nearest.split('.').length !== name.split('.').length ||
    (prefixOf(name) && !builtInName(nearest)?.startsWith(name[0]?.toUpperCase() ?? ''))
  )
    return undefined
  const [one, other] = [name.toLowerCase(), nearest.toLowerCase()]
  const swapped = [...one].sort().join() === [...other].sort().join()
  return distance(one, other) === 1 || swapped ? nearest : undefined
}

export const unknownGroup: Rule = {
  severity: 'warning',
  remedy: 'correct the name, or define the group',
  *judge(scene, { once }) {
    const usual = scene.usual ?? scene
    const { names, targets } = once(`names ${usual.editor} ${usual.environment} ${usual.background}`, () => ({
      names: new Set(usual.groups.map(({ name }) => name.toLowerCase())),
      targets: new Set(usual.judged.map(({ links }) => links[0]?.toLowerCase())),
    }))
    const exists = (name: string): boolean => names.has(name.toLowerCase()) || scene.look(name).defined
    for (const look of scene.judged) {
      const { name, links } = look
      const [target] = links
      const misspelled = targets.has(name.toLowerCase()) ? undefined : once(`meant ${name}`, () => meant(name))
      if (misspelled)
        yield {
          cause: name,
          groups: [look],
          message: () => `no editor has a group ${name}: did you mean ${misspelled}?`,
        }
      if (target === undefined) continue
      if (links.some((link) => link.toLowerCase() === name.toLowerCase())) {
        const cycle = [
          name,
          ...links.slice(0, links.findIndex((link) => link.toLowerCase() === name.toLowerCase()) + 1),
        ]
        yield {
          cause: [...new Set(cycle)].sort().join(),
          groups: [look],
          message: () => `${cycle.join(' -> ')} is a cycle of links, which is drawn plain`,
        }
      }
      // Neovim draws an undefined @a.b as @a.
      const inherits = target.startsWith('@') && links.length > 1 && exists(links.at(-1) ?? '')
      if (exists(target) || builtInName(target) || target === PLAIN_GROUP || inherits) continue
      const near = once(`near ${target}`, () =>
        nearestWord(target, [...usual.judged.map((one) => one.name), ...BUILT_IN_GROUPS]),
      )
      const slip = near !== undefined && distance(near.toLowerCase(), target.toLowerCase()) <= 1
      if (!slip && (OF_SYNTAX.test(target) || (prefixOf(target) && prefixOf(target) === prefixOf(name)))) continue
      yield {
        cause: `-> ${target}`,
        groups: [look],
        message: (groups, many) =>
          `${groups} ${many ? 'link' : 'links'} to ${target}, which nothing defines${near ? `: did you mean ${near}?` : ''}`,
      }
    }
  },
}
