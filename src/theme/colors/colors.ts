// The colors that a theme is written with: each slot's true color, with its terminal colors pinned to it.
import { isDark, WCAG_AA } from '../../color/measure.js'
import { xtermHex } from '../../color/xterm.js'
import type { DraftColor } from '../../draft/draft.js'
import { asFitted, color, type Color, type TerminalPins } from '../../dsl/color.js'
import type { Environment } from '../../model/model.js'
import { recordOf, type Given } from '../palette.js'
import { ROLES, type Cast, type Role } from '../roles.js'
import { BASIC_PINS } from './basic-pins.js'
import { carriesText, meets, OVERLAID } from './demands.js'
import { xtermNumbers } from './numbers.js'
import { AREAS, BASE_SLOTS, ownSlot, slotsIn, textOn } from './slots.js'
import type { Area, BaseSlot, GivenSlots, Slot, SlotColors } from './slots.js'
import { trueColors } from './true-colors.js'

export interface Colors extends Readonly<Record<BaseSlot, Color>> {
  /** A foreground that can be read on each area. */
  readonly textOn: Readonly<Record<Area, Color>>
  /** The color that the author chose for a role, if they did. */
  readonly chosenFor: (role: Role) => Color | undefined
  /** The page's color, or else the nearest to it that can be read on a block of this color. */
  readonly labelOn: (block: Color) => Color
  /** The environments in which syntax colors cannot be read on an area. */
  readonly hidesSyntax: (area: Area) => Environment[]
  /** The author's colors that are drawn otherwise. */
  readonly moved: readonly { readonly slot: Slot; readonly from: DraftColor; readonly to: string }[]
}

/** What the author said of the colors. */
export interface Wishes {
  readonly palette: Given
  readonly cast: Cast
  readonly adjusts: boolean
}

/** A color that the author keeps although it is faint on the page is no reason to hide the others. */
function showsSyntax(area: Area, colors: SlotColors): boolean {
  const onPage = carriesText(0, 1, colors)
  const demands = carriesText(0, OVERLAID, colors).filter(({ other }) =>
    meets(
      colors.bg,
      onPage.filter((one) => one.other === other),
      colors,
    ),
  )
  return meets(colors[area], demands, colors)
}

export function colorsOf({ palette, cast, adjusts }: Wishes, environments: readonly Environment[]): Colors {
  const own = ROLES.map((role) => [ownSlot(role), cast[role]?.fg] as const).filter(([, fg]) => typeof fg === 'object')
  const given = { ...Object.fromEntries(own), ...palette } as GivenSlots
  const direct = trueColors(given, cast, adjusts)
  const slots = slotsIn(direct)
  const basicPins = BASIC_PINS[isDark(direct.bg) ? 'dark' : 'light']

  /** A name, or a number below 16, is whatever the user's terminal makes it. */
  function ownNumber(slot: Slot): number | undefined {
    const pin = Number(given[slot]?.pins[256])
    return pin >= 16 ? pin : undefined
  }

  const numbers = environments.includes(256) ? xtermNumbers(direct, ownNumber, adjusts) : undefined
  const indexed = numbers && recordOf(slots, (slot) => xtermHex(numbers.get(slot)?.index ?? 0))

  function colorOf(slot: Slot): Color {
    const [stated, fitted] = [given[slot], numbers?.get(slot)]
    const pins = { ...basicPins[slot], 256: fitted?.index, ...(stated?.pins as TerminalPins | undefined) }
    const made = color(stated?.hex === direct[slot] ? stated.written : direct[slot], pins)
    return stated?.pins[256] === undefined ? asFitted(made, fitted?.reason) : made
  }

  const colors = recordOf(slots, colorOf)
  return {
    ...recordOf(BASE_SLOTS, (slot) => colors[slot]),
    textOn: recordOf(AREAS, (area) => colors[textOn(area)]),
    chosenFor(role) {
      const fg = cast[role]?.fg
      return fg && colors[typeof fg === 'string' ? fg : ownSlot(role)]
    },
    labelOn: (block) => colors.bg.withContrast(block, WCAG_AA.text),
    hidesSyntax: (area) => [
      ...(showsSyntax(area, direct) ? [] : (['gui', 'truecolor'] as const)),
      ...(!indexed || showsSyntax(area, indexed) ? [] : ([256] as const)),
    ],
    moved: slots.flatMap((slot) => {
      const from = given[slot]
      return from && from.hex !== direct[slot] ? { slot, from, to: direct[slot] } : []
    }),
  }
}
