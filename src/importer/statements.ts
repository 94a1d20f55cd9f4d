// From what was seen on one background to the statements of a source.
import { builtInName } from '../editors/groups.js'
import { exactStatement } from './exact.js'
import { isUntouched, type Seen, type Side, type Views } from './observed.js'
import { naturally } from './order.js'
import { usualPins } from './pins.js'
import { toValue, type Stated, type Statement } from './statement.js'
import { optionChanges } from './variations.js'

const SHORTHANDS = { guifg: 'fg', guibg: 'bg', guisp: 'sp', gui: 'style', blend: 'blend' } as const

function inShorthand(stated: Stated): Stated {
  return Object.fromEntries(Object.entries(stated).map(([key, value]) => [SHORTHANDS[key as 'gui'] ?? key, value]))
}

function guiStatement(group: string, seen: Seen | undefined): Statement {
  if (seen?.link !== undefined) return { group, stated: { link: seen.link }, changes: [] }
  const keys = (Object.keys(SHORTHANDS) as (keyof typeof SHORTHANDS)[]).filter((key) => seen?.[key] !== undefined)
  return {
    group,
    stated: inShorthand(Object.fromEntries(keys.map((key) => [key, toValue(key, seen?.[key])]))),
    changes: [],
  }
}

/** The groups that are not as the editor has them, in their usual spelling. */
function touchedGroups(all: readonly Views[], neovim: boolean, derive: boolean): string[] {
  const names = new Map<string, string>()
  for (const [environment, snapshot] of all.flatMap((views) => [...views])) {
    if (derive && environment !== 'gui') continue
    for (const [key, { name }] of [...snapshot.groups, ...snapshot.defaults]) {
      if (!names.has(key) && !isUntouched(key, snapshot, environment, neovim)) names.set(key, builtInName(name) ?? name)
    }
  }
  return [...names.values()].sort(naturally)
}

/** With `derive`, only the GUI's look is kept. */
export function statementsOf(side: Side, neovim: boolean, derive: boolean): Statement[] {
  const pinsOf = usualPins(side.views)
  return touchedGroups([side.views, ...side.variations.map(({ views }) => views)], neovim, derive).map((group) => {
    if (!derive) {
      const statement = exactStatement(group, side.views, neovim, pinsOf)
      return { ...statement, changes: [...statement.changes, ...optionChanges(group, side, neovim)] }
    }
    const changes = optionChanges(group, side, neovim, 'gui').map((change) => ({
      ...change,
      stated: inShorthand(change.stated),
    }))
    return { ...guiStatement(group, side.views.get('gui')?.groups.get(group.toLowerCase())), changes }
  })
}
