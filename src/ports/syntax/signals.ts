// The colors that carry a meaning: of diagnostics, and of changes.
import { toneOf, withContrast } from '../../color/adjust.js'
import { GRAY_CHROMA } from '../../color/hues.js'
import { WCAG_AA } from '../../color/measure.js'
import { TOKEN_KINDS } from '../../editors/token-kinds.js'
import { textColor } from '../colors/looks.js'
import type { PortColors } from '../types.js'

const [RED, GREEN, YELLOW, BLUE, CYAN] = [1, 2, 3, 4, 6]

/** The groups that may give each, and the terminal color that stands in. */
const SIGNALS = {
  error: [['DiagnosticError'], RED],
  warning: [['DiagnosticWarn'], YELLOW],
  info: [['DiagnosticInfo'], BLUE],
  hint: [['DiagnosticHint'], CYAN],
  success: [['DiagnosticOk'], GREEN],
  added: [TOKEN_KINDS.added.groups, GREEN],
  changed: [TOKEN_KINDS.changed.groups, YELLOW],
  removed: [TOKEN_KINDS.removed.groups, RED],
  invalid: [TOKEN_KINDS.invalid.groups, RED],
} as const

export type Signal = keyof typeof SIGNALS

export function isSignal(name: string): name is Signal {
  return name in SIGNALS
}

/** As text on the page. Many schemes mark a change with a faint background alone, which a sign or a name cannot show. */
export function signalColor(signal: Signal, { look, page, ansi }: PortColors): string {
  const [groups, slot] = SIGNALS[signal]
  const own = groups.flatMap((group) => {
    const found = look(group)
    const hex = textColor(found, page)
    return hex !== page.fg.hex && (!found.bg || toneOf(hex).chroma >= GRAY_CHROMA) ? hex : []
  })
  return own[0] ?? withContrast(ansi[slot] ?? page.fg.hex, page.bg.hex, WCAG_AA.largeText)
}
