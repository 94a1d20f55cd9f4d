// The colors that a theme is written with: each role's true color, with its terminal colors pinned to it.
import { isDark } from '../../color/measure.js'
import { xtermHex } from '../../color/xterm.js'
import type { DraftColor } from '../../draft/draft.js'
import { color, type Color, type TerminalPins } from '../../dsl/color.js'
import type { Environment } from '../../model/model.js'
import { recordOf, type Given } from '../palette.js'
import { BASIC_PINS } from './basic-pins.js'
import { carriesText, meets, OVERLAID } from './demands.js'
import { xtermNumbers } from './numbers.js'
import { AREAS, BASE_ROLES, ROLES, textOn, type Area, type BaseRole, type Role, type RoleColors } from './roles.js'
import { trueColors } from './true-colors.js'

export interface Colors extends Readonly<Record<BaseRole, Color>> {
  /** A foreground that can be read on each area. */
  readonly textOn: Readonly<Record<Area, Color>>
  /** The environments in which syntax colors cannot be read on an area. */
  readonly hidesSyntax: (area: Area) => Environment[]
}

const showsSyntax = (area: Area, colors: RoleColors): boolean => meets(colors[area], carriesText(0, OVERLAID), colors)

export function colorsOf(given: Given, environments: readonly Environment[]): Colors {
  const stated: Partial<Record<Role, DraftColor>> = given
  const direct = trueColors(given)
  const basicPins = BASIC_PINS[isDark(direct.bg) ? 'dark' : 'light']

  /** A name, or a number below 16, is whatever the user's terminal makes it. */
  function ownNumber(role: Role): number | undefined {
    const pin = Number(stated[role]?.pins[256])
    return pin >= 16 ? pin : undefined
  }

  const numbers = environments.includes(256) ? xtermNumbers(direct, ownNumber) : undefined
  const indexed = numbers && recordOf(ROLES, (role) => xtermHex(numbers.get(role)?.index ?? 0))

  function colorOf(role: Role): Color {
    const own = stated[role]
    const pins = { ...basicPins[role], 256: numbers?.get(role)?.index, ...(own?.pins as TerminalPins | undefined) }
    return color(own?.hex === direct[role] ? own.written : direct[role], pins)
  }

  return {
    ...recordOf(BASE_ROLES, colorOf),
    textOn: recordOf(AREAS, (area) => colorOf(textOn(area))),
    hidesSyntax: (area) => [
      ...(showsSyntax(area, direct) ? [] : (['gui', 'truecolor'] as const)),
      ...(!indexed || showsSyntax(area, indexed) ? [] : ([256] as const)),
    ],
  }
}
