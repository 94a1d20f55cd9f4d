// States the theme's demands to the compiler's fitter, for its 256-color numbers.
import { nearestColor } from '../../color/xterm.js'
import { IMPORTANCE, type Wanted } from '../../fallback/xterm/assignment.js'
import { fit, type Fitted } from '../../fallback/xterm/fit.js'
import { keepOrder, stayMuted, type Keyed } from '../../fallback/xterm/likeness.js'
import { goalsFor } from './demands.js'
import { DIFFS, ROLES, TEXTS, type Role, type RoleColors } from './roles.js'

/** The demands say which roles must differ. The others may well share a number. */
const uses = { text: IMPORTANCE.none, area: IMPORTANCE.none }

/** `pinOf` gives the author's own numbers. All else makes way for the page, which keeps its nearest. */
export function xtermNumbers(colors: RoleColors, pinOf: (role: Role) => number | undefined): Map<Role, Fitted> {
  const wanted = ROLES.map((role): [Role, Wanted] => {
    const pin = pinOf(role) ?? (role === 'bg' ? nearestColor(colors.bg) : undefined)
    return [role, { hex: colors[role], pin, uses }]
  })
  const demands = ROLES.flatMap((color) =>
    goalsFor(color, colors).flatMap((goal) => goal.map((one) => ({ ...one, color }))),
  )
  const keyed = (roles: readonly Role[]): Keyed<Role>[] => roles.map((key) => ({ key, hex: colors[key] }))
  const likeness = [
    // In a diff or a search the hue is the message.
    ...stayMuted(keyed(ROLES.filter((role) => role !== 'match' && !DIFFS.some((diff) => diff === role)))),
    ...keepOrder(keyed([...TEXTS, 'comment', 'faint', 'guide'])),
  ]
  return fit(new Map(wanted), [...demands, ...likeness])
}
