// Finds out which colors a draft draws at 256 colors, and on what, and gives each its number.
import { nearestColor, roundToCube } from '../../color/xterm.js'
import { CHANNELS } from '../../draft/draft.js'
import type { Approximation, Channel, Definition, DraftColor, Spec } from '../../draft/draft.js'
import { variantsIn } from '../../draft/layers.js'
import { asColor, ctermValue, guiValue } from '../../draft/spec.js'
import { builtInName } from '../../editors/groups.js'
import { fit, type Fitted, type Pair, type Wanted } from './fit.js'

const [FG, BG, SP] = CHANNELS

/** Losing a distinction among these costs more than anywhere else. */
const MAIN_TEXT = /^(Normal|Comment|Constant|String|Identifier|Function|Statement|PreProc|Type|Special|Error|Todo)$/i
const MAIN_AREAS =
  /^(Normal|CursorLine|Visual|(Inc|Cur)?Search|Pmenu(Sel)?|Diff(Add|Change|Delete|Text)|StatusLine(NC)?)$/i
/** Syntax colors show through these, unless they bring a foreground. */
const OVERLAYS = /^(CursorLine|Visual)$/i
const PENALTIES = { builtIn: 100, other: 40, overlay: 1.5 }

function fitTogether(definitions: readonly Definition[]): Map<string, Fitted> {
  const wanted: Wanted[] = []
  const places = new Map<string, number>()
  const pairs = new Map<string, Pair>()

  function place(spec: Spec, channel: Channel): number | undefined {
    const paint = asColor(ctermValue(spec, channel))
    const pin = paint?.pins[256] === undefined ? undefined : Number(paint.pins[256])
    // A name, or a number below 16, is whatever the user's terminal makes it.
    if (!paint || (pin !== undefined && !(pin >= 16))) return undefined
    const hex = (pin === undefined ? paint : (asColor(guiValue(spec, channel)) ?? paint)).hex
    const key = `${hex}${pin ?? ''}`
    if (!places.has(key)) places.set(key, wanted.push({ hex, pin, roles: { text: 0, area: 0 } }) - 1)
    return places.get(key)
  }

  function pair(fg: number | undefined, bg: number | undefined, penalty: number): void {
    if (fg === undefined || bg === undefined) return
    if ((pairs.get(`${fg} ${bg}`)?.penalty ?? 0) < penalty) pairs.set(`${fg} ${bg}`, { fg, bg, penalty })
  }

  function cast(color: number | undefined, role: 'text' | 'area', main: boolean): void {
    const roles = wanted[color ?? -1]?.roles
    if (roles) roles[role] = Math.max(roles[role], main ? 2 : 1)
  }

  const uses = definitions.flatMap((definition) =>
    variantsIn(definition, 256).map((spec) => {
      place(spec, SP)
      const onPage = { fg: typeof ctermValue(spec, FG) === 'string', bg: typeof ctermValue(spec, BG) === 'string' }
      return { group: definition.group, fg: place(spec, FG), bg: place(spec, BG), onPage }
    }),
  )
  const pages = uses.filter(({ group }) => group.toLowerCase() === 'normal')
  for (const { bg } of pages) Object.assign(wanted[bg ?? -1]?.roles ?? {}, { page: true })
  const overlays = uses.filter(({ group, onPage }) => onPage.fg && OVERLAYS.test(group))
  for (const { group, fg, bg, onPage } of uses) {
    const penalty = builtInName(group) ? PENALTIES.builtIn : PENALTIES.other
    cast(fg, 'text', MAIN_TEXT.test(group))
    cast(bg, 'area', MAIN_AREAS.test(group))
    pair(fg, bg, penalty)
    for (const page of pages) {
      if (onPage.bg) pair(fg, page.bg, penalty)
      if (onPage.fg) pair(page.fg, bg, PENALTIES.other)
    }
    if (MAIN_TEXT.test(group) && onPage.bg) for (const overlay of overlays) pair(fg, overlay.bg, PENALTIES.overlay)
  }
  const fitted = fit(wanted, [...pairs.values()])
  return new Map([...places].flatMap(([key, i]) => (fitted[i] ? [[key, fitted[i]]] : [])))
}

/** The 256-color number of each color that has no pin. */
export function approximations(
  definitions: readonly Definition[],
  method: Approximation,
): (paint: DraftColor) => Fitted {
  const known = method === 'fit' ? fitTogether(definitions) : new Map<string, Fitted>()
  return ({ hex }) => {
    const found = known.get(hex) ?? { index: method === 'cube' ? roundToCube(hex) : nearestColor(hex) }
    known.set(hex, found)
    return found
  }
}
