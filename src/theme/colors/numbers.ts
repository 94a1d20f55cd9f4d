// States the theme's demands to the compiler's fitter, for its 256-color numbers.
import { contrast } from '../../color/measure.js'
import { KEPT_CONTRAST } from '../../fallback/xterm/approximate.js'
import { IMPORTANCE, type Wanted } from '../../fallback/xterm/assignment.js'
import { contrastOf, type Demand } from '../../fallback/xterm/demands.js'
import { fit, type Fitted } from '../../fallback/xterm/fit.js'
import { keepHue, keepOrder, keepPage, takeHue, VIVID_FROM, type Keyed } from '../../fallback/xterm/likeness.js'
import { goalsFor, SHOWS_SELECTION, type Goal } from './demands.js'
import { DIFFS, slotsIn, textsIn, type Slot, type SlotColors } from './slots.js'

/** The demands say which slots must differ. The others may well share a number. */
const uses = { text: IMPORTANCE.none, area: IMPORTANCE.none }

/** The other signals make way for errors, which would else go so dark on a light page that they pass for text. */
const ERROR_WEIGHT = 4

const GROUNDS: readonly Slot[] = ['surface', 'panel', 'selection', 'inactive']

/**
 * Where the author's own true colors fail a demand, their numbers need only keep most of the contrast that they have,
 * and differ if those do.
 */
function withinReach(demand: Demand<Slot>, colors: SlotColors): Demand<Slot> {
  const [own, other] = [colors[demand.color], colors[demand.other ?? demand.color]]
  if (demand.holds(own, other)) return demand
  const { holds, reason } = contrastOf(KEPT_CONTRAST * contrast(own, other))
  return { ...demand, reason, holds: (first, second) => holds(first, second) && (first !== second || own === other) }
}

function hueDemands(color: Keyed<Slot>): Demand<Slot>[] {
  const { key } = color
  if (key === 'added' || key === 'removed') return takeHue(key, key === 'added' ? 'green' : 'red')
  // In a diff or a search the hue is the message.
  if (key === 'match' || DIFFS.some((diff) => diff === key)) return keepHue(color, 0)
  return keepHue(color, VIVID_FROM[GROUNDS.includes(key) ? 'area' : 'text'])
}

/** All else makes way for the page, so that is fitted first and alone. */
function fitPage(hex: string): Fitted | undefined {
  const page = { key: 'bg', hex } as const
  return fit(new Map([[page.key, { hex, uses }]]), [...hueDemands(page), keepPage(page)]).get(page.key)
}

/** `pinOf` gives the author's own numbers. */
export function xtermNumbers(
  colors: SlotColors,
  pinOf: (slot: Slot) => number | undefined,
  adjusts: boolean,
): Map<Slot, Fitted> {
  const slots = slotsIn(colors)
  const page = pinOf('bg') === undefined ? fitPage(colors.bg) : undefined
  const wanted = slots.map((slot): [Slot, Wanted] => {
    const pin = pinOf(slot) ?? (slot === 'bg' ? page?.index : undefined)
    return [slot, { hex: colors[slot], pin, uses, weight: slot === 'error' ? ERROR_WEIGHT : 1 }]
  })
  // A selection that may be adjusted has room around it already.
  const applies = (goal: Goal): boolean => !adjusts || goal !== SHOWS_SELECTION
  const demands = slots
    .flatMap((color) =>
      goalsFor(color, colors)
        .filter(applies)
        .flatMap((goal) => goal.map((one) => ({ color, ...one }))),
    )
    .map((demand) => (adjusts ? demand : withinReach(demand, colors)))
  const keyed = (among: readonly Slot[]): Keyed<Slot>[] => among.map((key) => ({ key, hex: colors[key] }))
  const likeness = [...keyed(slots).flatMap(hueDemands), ...keepOrder(keyed([...textsIn(colors), 'faint', 'guide']))]
  const numbers = fit(new Map(wanted), [...demands, ...likeness])
  return page ? numbers.set('bg', page) : numbers
}
