// States the theme's demands to the compiler's fitter, for its 256-color numbers.
import { contrast } from '../../color/measure.js'
import { nearestColor } from '../../color/xterm.js'
import { KEPT_CONTRAST } from '../../fallback/xterm/approximate.js'
import { IMPORTANCE, type Wanted } from '../../fallback/xterm/assignment.js'
import { contrastOf, type Demand } from '../../fallback/xterm/demands.js'
import { fit, type Fitted } from '../../fallback/xterm/fit.js'
import { keepOrder, stayMuted, type Keyed } from '../../fallback/xterm/likeness.js'
import { goalsFor } from './demands.js'
import { DIFFS, slotsIn, textsIn, type Slot, type SlotColors } from './slots.js'

/** The demands say which slots must differ. The others may well share a number. */
const uses = { text: IMPORTANCE.none, area: IMPORTANCE.none }

/** Where the author's own true colors fail a demand, their numbers need only keep most of the contrast that they have. */
function withinReach(demand: Demand<Slot>, colors: SlotColors): Demand<Slot> {
  const [own, other] = [colors[demand.color], colors[demand.other ?? demand.color]]
  return demand.holds(own, other) ? demand : { ...demand, ...contrastOf(KEPT_CONTRAST * contrast(own, other)) }
}

/** `pinOf` gives the author's own numbers. All else makes way for the page, which keeps its nearest. */
export function xtermNumbers(
  colors: SlotColors,
  pinOf: (slot: Slot) => number | undefined,
  adjusts: boolean,
): Map<Slot, Fitted> {
  const slots = slotsIn(colors)
  const wanted = slots.map((slot): [Slot, Wanted] => {
    const pin = pinOf(slot) ?? (slot === 'bg' ? nearestColor(colors.bg) : undefined)
    return [slot, { hex: colors[slot], pin, uses }]
  })
  const demands = slots
    .flatMap((color) => goalsFor(color, colors).flatMap((goal) => goal.map((one) => ({ ...one, color }))))
    .map((demand) => (adjusts ? demand : withinReach(demand, colors)))
  const keyed = (among: readonly Slot[]): Keyed<Slot>[] => among.map((key) => ({ key, hex: colors[key] }))
  const likeness = [
    // In a diff or a search the hue is the message.
    ...stayMuted(keyed(slots.filter((slot) => slot !== 'match' && !DIFFS.some((diff) => diff === slot)))),
    ...keepOrder(keyed([...textsIn(colors), 'faint', 'guide'])),
  ]
  return fit(new Map(wanted), [...demands, ...likeness])
}
