// Finds out which colors a draft draws at 256 colors, and on what, and gives each its number.
import { contrast, distance, NOTICEABLE, WCAG_AA } from '../../color/measure.js'
import { nearestColor, roundToCube } from '../../color/xterm.js'
import { CHANNELS } from '../../draft/draft.js'
import type { Approximation, Channel, Definition, DraftColor, Spec } from '../../draft/draft.js'
import { isOnlyLinked, variantsIn } from '../../draft/layers.js'
import { asColor, ctermValue, guiValue } from '../../draft/spec.js'
import { builtInName } from '../../editors/groups.js'
import { isQuiet } from '../basic/safeguards.js'
import { diffHue } from '../diff-hue.js'
import { IMPORTANCE, type Wanted } from './assignment.js'
import { contrastOf, distanceOf, PENALTY, type Demand, type Relation } from './demands.js'
import { fit, type Fitted } from './fit.js'
import { keepHue, keepOrder, keepPage, stayFaint, takeHue, VIVID_FROM } from './likeness.js'

const [FG, BG, SP] = CHANNELS

/** Losing a distinction among these costs more than anywhere else. */
const MAIN_TEXT = /^(Normal|Comment|Constant|String|Identifier|Function|Statement|PreProc|Type|Special|Error|Todo)$/i
const MAIN_AREAS =
  /^(Normal|CursorLine|Visual|(Inc|Cur)?Search|Pmenu(Sel)?|Diff(Add|Change|Delete|Text)|StatusLine(NC)?)$/i
const DIFFS = /^Diff(Add|Change|Delete|Text)$/i

/** Text keeps this share of its contrast, counted up to what WCAG asks of body text. */
export const KEPT_CONTRAST = 0.9

/** The page and the main text fill the screen, so their errors count for more. */
const MAIN_WEIGHT = 2

/** A color that takes part in the fit. Its key is its hex, followed by its pin if it has one. */
interface Drawn extends Wanted {
  readonly key: string
  readonly uses: { text: number; area: number }
  weight?: number
}

/** One look of one group. A color is `'page'` where Normal's shows through, and missing where it cannot be known. */
interface Use {
  readonly group: string
  readonly fg: Drawn | 'page' | undefined
  readonly bg: Drawn | 'page' | undefined
}

/** The numbers that are settled, by the colors' keys. */
type Known = Map<string, Fitted>

const isNormal = (group: string): boolean => group.toLowerCase() === 'normal'

function usesOf(definitions: readonly Definition[], colors: Map<string, Drawn>, known: Known): Use[] {
  function drawn(spec: Spec, channel: Channel): Use['fg'] {
    const color = asColor(ctermValue(spec, channel))
    if (!color) return 'page'
    const pin = color.pins[256] === undefined ? undefined : Number(color.pins[256])
    // A name, or a number below 16, is whatever the user's terminal makes it.
    if (pin !== undefined && !(pin >= 16)) return undefined
    const { hex } = pin === undefined ? color : (asColor(guiValue(spec, channel)) ?? color)
    const key = `${hex}${pin ?? ''}`
    const found = colors.get(key) ?? {
      key,
      hex,
      pin: pin ?? known.get(key)?.index,
      uses: { text: IMPORTANCE.none, area: IMPORTANCE.none },
    }
    colors.set(key, found)
    return found
  }
  const stated = definitions.filter((definition) => !isOnlyLinked(definition))
  return stated.flatMap((definition) =>
    variantsIn(definition, 256).map((spec) => {
      drawn(spec, SP)
      return { group: definition.group, fg: drawn(spec, FG), bg: drawn(spec, BG) }
    }),
  )
}

function rate({ group, fg, bg }: Use): void {
  const importance = (main: RegExp): number => (main.test(group) ? IMPORTANCE.main : IMPORTANCE.some)
  if (typeof fg === 'object') fg.uses.text = Math.max(fg.uses.text, importance(MAIN_TEXT))
  if (typeof bg === 'object') bg.uses.area = Math.max(bg.uses.area, importance(MAIN_AREAS))
  if (typeof fg === 'object' && MAIN_TEXT.test(group)) fg.weight = MAIN_WEIGHT
  if (typeof bg === 'object' && isNormal(group)) bg.weight = MAIN_WEIGHT
}

/** Text keeps its contrast with what it is drawn on. Where it has next to none, it at least stays another color. */
function legibility(text: string, area: string): Relation {
  const least = KEPT_CONTRAST * Math.min(WCAG_AA.text, contrast(text, area))
  return least <= 1 && distance(text, area) >= NOTICEABLE ? distanceOf(Number.MIN_VALUE) : contrastOf(least)
}

function contrastDemands(uses: readonly Use[]): Demand<string>[] {
  const demands = new Map<string, Demand<string>>()
  function pair(fg: Use['fg'], bg: Use['bg'], penalty: number): void {
    if (typeof fg !== 'object' || typeof bg !== 'object' || fg === bg) return
    const id = `${fg.key} ${bg.key}`
    if ((demands.get(id)?.penalty ?? 0) < penalty)
      demands.set(id, { color: fg.key, other: bg.key, penalty, ...legibility(fg.hex, bg.hex) })
  }
  const pages = uses.filter(({ group }) => isNormal(group))
  for (const { fg, bg } of uses) {
    pair(fg, bg, PENALTY.legibility)
    for (const page of pages) {
      if (bg === 'page') pair(fg, page.bg, PENALTY.legibility)
      // Such an area lies under text of every color, of which Normal's is only one.
      if (fg === 'page') pair(page.fg, bg, PENALTY.major)
    }
  }
  return [...demands.values()]
}

function hueDemands(uses: readonly Use[], colors: readonly Drawn[]): Demand<string>[] {
  const page = uses.find(({ group }) => isNormal(group))?.bg
  const diffs = uses.filter(({ group }) => DIFFS.test(group))
  return colors.flatMap((color) => {
    const diff = diffs.find(({ bg }) => bg === color)
    const usual = diff && typeof page === 'object' && color !== page && diffHue(diff.group, color.hex, page.hex)
    if (usual) return [...takeHue(color.key, usual), stayFaint(color, page.hex)]
    const isArea = color.uses.text === IMPORTANCE.none && color !== page
    return keepHue(color, VIVID_FROM[diff ? 'diff' : isArea ? 'area' : 'text'])
  })
}

/** The order is kept among the editor's own text on the page, and between the page and each of the editor's areas. */
function lightnessDemands(uses: readonly Use[]): Demand<string>[] {
  const own = uses.filter(({ group }) => builtInName(group))
  const drawn = (colors: readonly Use['fg'][]): Drawn[] => [...new Set(colors)].filter((one) => typeof one === 'object')
  const texts = own.filter(({ group, bg }) => bg === 'page' || isNormal(group) || isQuiet(group))
  const pages = drawn(own.filter(({ group }) => isNormal(group)).map(({ bg }) => bg))
  return [
    ...keepOrder(drawn(texts.map(({ fg }) => fg))),
    ...pages.map(keepPage),
    ...pages.flatMap((page) => drawn(own.map(({ bg }) => bg)).flatMap((area) => keepOrder([page, area]))),
  ]
}

/** Adds the numbers of the colors that have none yet. */
function fitTogether(definitions: readonly Definition[], known: Known): void {
  const colors = new Map<string, Drawn>()
  const uses = usesOf(definitions, colors, known)
  if ([...colors.keys()].every((key) => known.has(key))) return
  uses.forEach(rate)
  const fitted = fit(colors, [
    ...contrastDemands(uses),
    ...hueDemands(uses, [...colors.values()]),
    ...lightnessDemands(uses),
  ])
  for (const [key, one] of fitted) if (!known.has(key)) known.set(key, one)
}

/**
 * The 256-color number of each color that has no pin. `looks` are never on the screen together. They are fitted in turn,
 * so that a later one changes no number of those before it.
 */
export function approximations(
  looks: readonly (readonly Definition[])[],
  method: Approximation,
): (color: DraftColor) => Fitted {
  const known: Known = new Map()
  if (method === 'fit') for (const definitions of looks) fitTogether(definitions, known)
  return ({ hex }) => {
    const found = known.get(hex) ?? { index: method === 'cube' ? roundToCube(hex) : nearestColor(hex) }
    known.set(hex, found)
    return found
  }
}
