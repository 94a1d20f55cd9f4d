// States a group, for a scheme with `derive: false`, in the fewest words that give its very look in each environment.
import { nameAtEight } from '../../color/ansi.js'
import { CHANNELS, type Channel, type Pins } from '../../draft/draft.js'
import { parentCapture } from '../../editors/group-names.js'
import type { AttributeKey } from '../../model/attributes.js'
import { splitStyles } from '../../model/styles.js'
import { isDefault, keysRead, type Place, type Seen, type Snapshot } from '../observe/observed.js'
import { DEPTHS, numberAt, pinAt, spellings } from './pins.js'
import { agreesWith, changesFor, type Fix, type IsHarmless } from './scopes.js'
import { toValue, type Stated, type Statement, type Value } from './statement.js'

/** The group in one place. */
interface Case extends Place {
  readonly seen: Seen | undefined
  readonly byDefault: Seen | undefined
  readonly reads: readonly AttributeKey[]
}

/** A way to begin a definition, and the value that it gives an attribute in a place; `null` if it leaves it alone. */
interface Opening {
  readonly stated: Stated
  readonly gives: (key: AttributeKey, place: Case) => string | undefined | null
}

interface Solution {
  readonly opening: Opening
  readonly fixes: readonly { readonly place: Case; readonly key: AttributeKey }[]
}

/** Stands for a default that depends on the background before, and so cannot be said as a value. */
const OMIT = 'omit'

const NOTHING: Opening = { stated: {}, gives: () => null }

const depthOf = ({ environment }: Case): 256 | 16 | 8 => DEPTHS.find((depth) => depth === environment) ?? 256

function saying(key: AttributeKey, text: string | undefined): Opening {
  const gives: Opening['gives'] = (asked, place) => {
    if (asked !== key) return null
    return /^cterm(fg|bg|ul)$/.test(key) ? numberAt(text, depthOf(place)) : text
  }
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
  places: readonly Case[],
  untouched: (key: AttributeKey, place: Case) => boolean,
): Solution {
  const solutions = openings.map((opening): Solution => {
    const fixes = places.flatMap((place) =>
      keys.flatMap((key) => {
        const value = opening.gives(key, place)
        const right =
          !place.reads.includes(key) || (value === null ? untouched(key, place) : value === place.seen?.[key])
        return right ? [] : [{ place, key }]
      }),
    )
    return { opening, fixes }
  })
  // Environments that need the same fix share an override, and it is the poorer ones that should have it.
  const cost = ({ opening, fixes }: Solution): number =>
    Object.keys(opening.stated).length +
    1.5 * new Set(fixes.map(({ place, key }) => `${key}${place.seen?.[key]}`)).size +
    0.6 * new Set(fixes.filter(({ place }) => place.environment === 256).map(({ key }) => key)).size
  return solutions.reduce((best, solution) => (cost(solution) < cost(best) ? solution : best))
}

const asDefault = (key: AttributeKey, { seen, byDefault }: Case): boolean => isDefault(key, seen, byDefault)

function valuesOf(key: AttributeKey, places: readonly Case[]): (string | undefined)[] {
  const values = places.filter(({ reads }) => reads.includes(key)).map(({ seen }) => seen?.[key])
  return [...new Set(values)].filter((value) => value !== OMIT)
}

const openingsFor = (key: AttributeKey, places: readonly Case[]): Opening[] => [
  NOTHING,
  ...valuesOf(key, places).map((text) => saying(key, text)),
]

function solveColor(
  { both: shorthand, gui, cterm }: Channel,
  places: readonly Case[],
  pinsOf: (hex: string) => Pins,
): Solution {
  const numbers = DEPTHS.map((depth) => places.find(({ environment }) => environment === depth)?.seen?.[cterm])
  const terminal = [
    ...spellings(numbers.map((number) => (number === OMIT ? undefined : number))).map((text) => saying(cterm, text)),
    ...openingsFor(cterm, places),
  ]
  const [forGui, forTerminal] = [
    cheapest(openingsFor(gui, places), [gui], places, asDefault),
    cheapest([NOTHING, ...terminal], [cterm], places, asDefault),
  ]
  const once = valuesOf(gui, places).map((hex): Opening => ({
    stated: { [shorthand]: hex === undefined ? 'none' : { hex, pins: pinsOf(hex) } },
    gives: (key, place) =>
      key === gui ? hex : hex && numberAt(pinAt(pinsOf(hex), hex, depthOf(place)), depthOf(place)),
  }))
  const apart = both(forGui.opening, forTerminal.opening)
  return cheapest([NOTHING, ...once, apart], [gui, cterm], places, asDefault)
}

/** With 8 colors and no `cterm=`, the foreground decides on bold: its name sets it, and a number undoes a name's. */
function stylesAfter(fg: string | undefined, { byDefault }: Case, brightByDefault: boolean): string | undefined {
  const named = nameAtEight(fg)
  if (fg === undefined || (named === undefined && !brightByDefault)) return byDefault?.cterm
  const others = splitStyles(byDefault?.cterm).filter((style) => style !== 'bold')
  return [...(Number(named) >= 8 ? ['bold'] : []), ...others].join() || undefined
}

function writtenAtEight({ opening: { stated }, fixes }: Solution): string | undefined {
  const fix = fixes.find(({ place, key }) => place.environment === 8 && key === 'ctermfg')
  if (fix) return fix.place.seen?.ctermfg ?? 'none'
  const value: Value | undefined = stated.ctermfg ?? stated.fg
  if (typeof value !== 'object') return value?.toString()
  return 'hex' in value ? pinAt(value.pins, value.hex, 8) : undefined
}

function solveStyles(places: readonly Case[], fg: Solution): Solution {
  const brightByDefault = Number(places.find(({ environment }) => environment === 16)?.byDefault?.ctermfg) >= 8
  const untouched = (key: AttributeKey, place: Case): boolean =>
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

/** It takes some attribute to break a link that the group has by default, or to part a capture from its parent. */
function needsBreaking({ seen, byDefault }: Case): boolean {
  return byDefault?.link !== undefined || (seen !== undefined && parentCapture(seen.name) !== undefined)
}

const breakingKey = (place: Case): AttributeKey => place.reads.find((key) => /^(gui|c?term)$/.test(key)) ?? 'gui'

/** The attributes of those places that have no link: what is said first, and what each place needs beyond that. */
function solve(places: readonly Case[], pinsOf: (hex: string) => Pins): { stated: Stated; fixes: Fix<Case>[] } {
  const colors = CHANNELS.map((channel) => solveColor(channel, places, pinsOf))
  const others = (['blend', 'ctermfont'] as const).map((key) =>
    cheapest(openingsFor(key, places), [key], places, asDefault),
  )
  const solutions = [...colors, solveStyles(places, colors[0] as Solution), ...others]
  const stated = solutions.reduce((sum: Stated, { opening }) => ({ ...sum, ...opening.stated }), {})
  const fixes = solutions.flatMap((solution) => solution.fixes)
  const isSet = (place: Case): boolean =>
    fixes.some((fix) => fix.place === place) ||
    solutions.some(({ opening }) => place.reads.some((key) => opening.gives(key, place) !== null))
  const breaks = places
    .filter((place) => needsBreaking(place) && !isSet(place))
    .map((place) => ({ place, key: breakingKey(place) }))
  const isPlainEverywhere =
    breaks.length === places.length && breaks.every(({ place, key }) => place.seen?.[key] === undefined)
  if (isPlainEverywhere) return { stated: { ...stated, style: 'none' }, fixes: [] }
  return {
    stated,
    fixes: [...fixes, ...breaks].map(({ place, key }) => ({ place, key, value: toValue(key, place.seen?.[key]) })),
  }
}

function caseOf(group: string, { editor, environment, groups, defaults, afterOther }: Snapshot): Case {
  const [seen, byDefault] = [groups.get(group), defaults.get(group)]
  const reads = keysRead({ editor, environment }, seen)
  const isLeftOver = (key: AttributeKey): boolean =>
    afterOther !== undefined && isDefault(key, seen, byDefault) && seen?.[key] !== afterOther.get(group)?.[key]
  const omitted = Object.fromEntries(reads.filter(isLeftOver).map((key) => [key, OMIT]))
  return {
    editor,
    environment,
    reads,
    seen: seen && { ...seen, ...omitted },
    byDefault: byDefault && { ...byDefault, ...omitted },
  }
}

export function exactStatement(
  group: string,
  snapshots: readonly Snapshot[],
  pinsOf: (hex: string) => Pins,
): Statement {
  const key = group.toLowerCase()
  const all = snapshots.map((snapshot) => caseOf(key, snapshot))
  const unlinked = all.filter(({ seen }) => seen?.link === undefined)
  const linkFixes = (but: string | undefined): Fix<Case>[] =>
    all.flatMap((place) =>
      place.seen?.link === undefined || place.seen.link === but ? [] : { place, key: 'link', value: place.seen.link },
    )
  const isHarmless: IsHarmless<Case> = (place, name, value) => agreesWith(place, place.seen, name, value)

  // What is a link in true color is a link to its author.
  const isMainlyLink = all.every(({ seen, environment }) => seen?.link !== undefined || environment !== 'truecolor')
  const link = isMainlyLink ? mostCommon(all.flatMap(({ seen }) => seen?.link ?? [])) : undefined
  if (link === undefined) {
    const { stated, fixes } = solve(unlinked, pinsOf)
    // A capture that says nothing at all would be plain.
    const opening = Object.keys(stated).length === 0 && group.startsWith('@') ? { style: 'omit' } : stated
    return { group, stated: opening, changes: changesFor([...fixes, ...linkFixes(undefined)], all, isHarmless) }
  }
  const unlinking = unlinked.flatMap((place): Fix<Case>[] => {
    const changed = place.reads.filter((one) => !asDefault(one, place))
    const keys = changed.length === 0 && needsBreaking(place) ? [breakingKey(place)] : changed
    if (keys.length === 0) return [{ place, key: 'style', value: 'omit' }]
    return keys.map((one) => ({ place, key: one, value: toValue(one, place.seen?.[one]) }))
  })
  const isHarmlessBesideLink: IsHarmless<Case> = (place, name, value) =>
    name !== 'style' && isHarmless(place, name, value)
  return { group, stated: { link }, changes: changesFor([...unlinking, ...linkFixes(link)], all, isHarmlessBesideLink) }
}
