// Finds out where each color of the palette is drawn, so that the scheme can put a user's color in its place.
import { choicesOf, colorUnder } from '../draft/alternatives.js'
import { CHANNELS, type Definition, type DraftColor, type DraftTerminal } from '../draft/draft.js'
import { asColor } from '../draft/spec.js'
import { groupBy } from '../model/group-by.js'
import { isRich, type ColorUse } from '../model/model.js'

interface Found {
  readonly color: DraftColor
  readonly channel: keyof ColorUse['groups'] | 'terminal'
  /** A group, or a number of `:terminal`. */
  readonly place: string
}

const COLOR_KEYS = CHANNELS.flatMap(({ both, gui, cterm }) => [both, gui, cterm].map((key) => ({ key, channel: both })))

/** Terminals with fewer than 256 colors keep their own, so what is said for those alone does not count. */
function foundIn({ group, spec, overrides }: Definition): Found[] {
  const rich = overrides.filter(({ environments }) => environments?.some(isRich) ?? true)
  const found: Found[] = []
  for (const one of [spec, ...rich.map((override) => override.spec)]) {
    for (const { key, channel } of COLOR_KEYS) {
      const color = asColor(one[key])
      if (color) found.push({ color, channel, place: group })
    }
  }
  return found
}

/** Neovim may get a copy of the target for a group that is a link in some environments only. */
function foundThroughLinks(own: Definition, byName: ReadonlyMap<string, readonly Definition[]>): Found[] {
  const reached = new Set(own.overrides.some(({ environments }) => environments) ? [own] : [])
  for (const { spec, overrides } of reached) {
    for (const { link = '' } of [spec, ...overrides.map((override) => override.spec)])
      for (const target of byName.get(link.toLowerCase()) ?? []) reached.add(target)
  }
  return [...reached].slice(1).flatMap((target) => foundIn({ ...target, group: own.group }))
}

function foundInTerminal({ colors }: DraftTerminal): Found[] {
  return colors.flatMap(({ color }, number) =>
    [[], ...choicesOf(color)].map((choice) => ({
      color: colorUnder(choice, color),
      channel: 'terminal' as const,
      place: String(number),
    })),
  )
}

/** The definitions have plain colors. The colors without a name are one use too. `numberOf` is for 256 colors. */
export function colorUses(
  definitions: readonly Definition[],
  terminals: readonly DraftTerminal[],
  numberOf: (color: DraftColor) => string,
): ColorUse[] {
  const byName = groupBy(definitions, ({ group }) => group.toLowerCase())
  const stated = definitions.filter(({ spec, overrides }) => spec.link === undefined || overrides.length > 0)
  const all = [
    ...stated.flatMap((one) => [...foundIn(one), ...foundThroughLinks(one, byName)]),
    ...terminals.flatMap(foundInTerminal),
  ]
  return [...groupBy(all, ({ color }) => String(color.names ?? '')).values()].map((same) => {
    const placesOf = (wanted: Found['channel']): string[] => [
      ...new Set(same.filter(({ channel }) => channel === wanted).map(({ place }) => place)),
    ]
    const values = same.flatMap(({ color, channel }) => [
      color.hex,
      ...(channel === 'terminal' ? [] : [numberOf(color)]),
    ])
    return {
      names: same[0].color.names ?? [],
      values: [...new Set(values)],
      groups: { fg: placesOf('fg'), bg: placesOf('bg'), sp: placesOf('sp') },
      terminal: placesOf('terminal').map(Number),
    }
  })
}
