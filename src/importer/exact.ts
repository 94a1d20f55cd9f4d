// States a group, for a scheme with `derive: false`, in the fewest words that give its very look in each environment.
import { nameAtEight } from '../color/ansi.js'
import { CHANNELS, type Channel, type Pins } from '../draft/draft.js'
import type { AttributeKey } from '../model/attributes.js'
import type { Environment } from '../model/model.js'
import { splitStyles } from '../model/styles.js'
import { isDefault, keysRead, type Seen, type Views } from './observed.js'
import { DEPTHS, numberAt, pinAt, spellings } from './pins.js'
import { merged, toValue, type Stated, type Statement, type Value } from './statement.js'

/** The group in an environment where it is no link. */
interface Place {
  readonly environment: Environment
  readonly seen: Seen | undefined
  readonly byDefault: Seen | undefined
  readonly reads: readonly AttributeKey[]
}

/** A way to begin a definition, and the value that it gives an attribute in a place; `null` if it leaves it alone. */
interface Opening {
  readonly stated: Stated
  readonly gives: (key: AttributeKey, place: Place) => string | undefined | null
}

interface Solution {
  readonly opening: Opening
  readonly fixes: readonly (readonly [Environment, AttributeKey, string | undefined])[]
}

const NOTHING: Opening = { stated: {}, gives: () => null }

const depthOf = ({ environment }: Place): 256 | 16 | 8 => DEPTHS.find((depth) => depth === environment) ?? 256

function saying(key: AttributeKey, text: string | undefined): Opening {
  const gives: Opening['gives'] = (asked, place) =>
    asked !== key ? null : /^cterm../.test(key) ? numberAt(text, depthOf(place)) : text
  return { stated: { [key]: toValue(key, text) }, gives }
}

function both(first: Opening, second: Opening): Opening {
  const gives: Opening['gives'] = (key, place) => {
    const value = second.gives(key, place)
    return value === null ? first.gives(key, place) : value
  }
  return { stated: { ...first.stated, ...second.stated }, gives }
}

/** `untouched` says whether an attribute is right if nothing sets it. */
function cheapest(
  openings: readonly Opening[],
  keys: readonly AttributeKey[],
  places: readonly Place[],
  untouched: (key: AttributeKey, place: Place) => boolean,
): Solution {
  const solutions = openings.map((opening): Solution => {
    const fixes = places.flatMap((place) =>
      keys.flatMap((key) => {
        const value = opening.gives(key, place)
        const right =
          !place.reads.includes(key) || (value === null ? untouched(key, place) : value === place.seen?.[key])
        return right ? [] : [[place.environment, key, place.seen?.[key]] as const]
      }),
    )
    return { opening, fixes }
  })
  // Environments that need the same fix share an override, and it is the poorer ones that should have it.
  const cost = ({ opening, fixes }: Solution): number =>
    Object.keys(opening.stated).length +
    1.5 * new Set(fixes.map(([, key, text]) => `${key}${text}`)).size +
    0.6 * fixes.filter(([environment]) => environment === 256).length
  return solutions.reduce((best, solution) => (cost(solution) < cost(best) ? solution : best))
}

const asDefault = (key: AttributeKey, { seen, byDefault }: Place): boolean => isDefault(key, seen, byDefault)

function valuesOf(key: AttributeKey, places: readonly Place[]): (string | undefined)[] {
  return [...new Set(places.filter(({ reads }) => reads.includes(key)).map(({ seen }) => seen?.[key]))]
}

const openingsFor = (key: AttributeKey, places: readonly Place[]): Opening[] => [
  NOTHING,
  ...valuesOf(key, places).map((text) => saying(key, text)),
]

function solveColor(
  { both: shorthand, gui, cterm }: Channel,
  places: readonly Place[],
  pinsOf: (hex: string) => Pins,
): Solution {
  const numbers = DEPTHS.map((depth) => places.find(({ environment }) => environment === depth)?.seen?.[cterm])
  const terminal = [...spellings(numbers).map((text) => saying(cterm, text)), ...openingsFor(cterm, places)]
  const sides = [
    cheapest(openingsFor(gui, places), [gui], places, asDefault),
    cheapest([NOTHING, ...terminal], [cterm], places, asDefault),
  ]
  const once = valuesOf(gui, places).map((hex): Opening => ({
    stated: { [shorthand]: hex === undefined ? 'none' : { hex, pins: pinsOf(hex) } },
    gives: (key, place) =>
      key === gui ? hex : hex && numberAt(pinAt(pinsOf(hex), hex, depthOf(place)), depthOf(place)),
  }))
  const apart = both(sides[0]?.opening ?? NOTHING, sides[1]?.opening ?? NOTHING)
  return cheapest([NOTHING, ...once, apart], [gui, cterm], places, asDefault)
}

/** With 8 colors and no `cterm=`, the foreground decides on bold: its name sets it, and a number undoes a name's. */
function stylesAfter(fg: string | undefined, { byDefault }: Place, brightByDefault: boolean): string | undefined {
  const named = nameAtEight(fg)
  if (fg === undefined || (named === undefined && !brightByDefault)) return byDefault?.cterm
  const others = splitStyles(byDefault?.cterm).filter((style) => style !== 'bold')
  return [...(Number(named) >= 8 ? ['bold'] : []), ...others].join() || undefined
}

function writtenAtEight({ opening: { stated }, fixes }: Solution): string | undefined {
  const fix = fixes.find(([environment, key]) => environment === 8 && key === 'ctermfg')
  if (fix) return fix[2] ?? 'none'
  const value: Value | undefined = stated.ctermfg ?? stated.fg
  if (typeof value !== 'object') return value?.toString()
  return 'hex' in value ? pinAt(value.pins, value.hex, 8) : undefined
}

function solveStyles(places: readonly Place[], fg: Solution): Solution {
  const brightByDefault = Number(places.find(({ environment }) => environment === 16)?.byDefault?.ctermfg) >= 8
  const untouched = (key: AttributeKey, place: Place): boolean =>
    place.environment === 8
      ? place.seen?.cterm === stylesAfter(writtenAtEight(fg), place, brightByDefault)
      : asDefault(key, place)
  const keys = ['gui', 'cterm', 'term'] as const
  const [gui = NOTHING, cterm = NOTHING, term = NOTHING] = keys.map(
    (key) => cheapest(openingsFor(key, places), [key], places, untouched).opening,
  )
  const once = valuesOf('gui', places).map((text): Opening => ({
    stated: { style: toValue('style', text) },
    gives: () => text,
  }))
  const apart = both(both(gui, cterm), term)
  return cheapest([NOTHING, ...once, apart, ...once.map((opening) => both(opening, term))], keys, places, untouched)
}

function mostCommon(targets: readonly string[]): string | undefined {
  const count = (target: string): number => targets.filter((other) => other === target).length
  return targets.toSorted((a, b) => count(b) - count(a))[0]
}

export function exactStatement(group: string, views: Views, neovim: boolean, pinsOf: (hex: string) => Pins): Statement {
  const key = group.toLowerCase()
  const all = [...views].map(([environment, { groups, defaults }]): Place => {
    const seen = groups.get(key)
    return { environment, seen, byDefault: defaults.get(key), reads: keysRead(environment, neovim, seen) }
  })
  const places = all.filter(({ seen }) => seen?.link === undefined)
  const wanted = new Map<Environment, Record<string, Value>>(all.map(({ environment }) => [environment, {}]))
  const link = places.length === 0 ? mostCommon(all.map(({ seen }) => seen?.link ?? '')) : undefined
  for (const { environment, seen } of all)
    if (seen?.link !== undefined && seen.link !== link) wanted.set(environment, { link: seen.link })
  if (link !== undefined) return { group, stated: { link }, changes: merged(wanted) }

  const colors = CHANNELS.map((channel) => solveColor(channel, places, pinsOf))
  const solutions = [
    ...colors,
    solveStyles(places, colors[0] as Solution),
    cheapest(openingsFor('blend', places), ['blend'], places, asDefault),
  ]
  const stated = solutions.reduce((sum: Stated, { opening }) => ({ ...sum, ...opening.stated }), {})
  for (const [environment, attribute, text] of solutions.flatMap(({ fixes }) => fixes)) {
    Object.assign(wanted.get(environment) ?? {}, { [attribute]: toValue(attribute, text) })
  }
  // It takes some attribute to break a link that the group has by default.
  const unbroken = Object.keys(stated).length === 0 && places.some(({ byDefault }) => byDefault?.link !== undefined)
  return { group, stated: unbroken ? { style: 'none' } : stated, changes: merged(wanted) }
}
