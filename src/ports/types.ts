import type { TokenKind } from '../editors/token-kinds.js'
import type { Background } from '../model/model.js'
import type { Style } from '../model/styles.js'

/** A color in true color, and its number in a terminal with 256 colors. */
export interface PortColor {
  readonly hex: string
  readonly xterm: number
}

export interface Pair {
  readonly fg: PortColor
  readonly bg: PortColor
}

/** How a scheme draws a group, with `reverse` applied. A color is missing where what lies below shows through. */
export interface PortLook extends Partial<Pair> {
  /** The color of underlines. */
  readonly sp?: PortColor | undefined
  readonly styles: readonly Style[]
}

export const MODES = ['normal', 'insert', 'visual', 'replace', 'command', 'terminal'] as const

/** `side` stands next to the mode, `middle` fills the line, and `alert` is red text on that. */
export type BarPart = (typeof MODES)[number] | 'side' | 'middle' | 'alert' | 'inactive' | 'warning' | 'error'

/** The parts that lose their background when the page does. */
export const CLEAR_PARTS = ['middle', 'alert', 'inactive'] as const

/** All that a port draws with, for one background. Nothing is transparent or reversed. */
export interface PortColors {
  readonly background: Background
  readonly page: Pair
  readonly cursor: Pair
  readonly selection: Pair
  readonly match: Pair
  readonly currentMatch: Pair
  readonly border: PortColor
  /** The 16 terminal colors. */
  readonly ansi: readonly string[]
  /** Status lines and tab bars. The text of each part is readable. */
  readonly bar: Readonly<Record<BarPart, Pair>>
  /** Their text on a transparent page. It is missing if the scheme never has a page to clear. */
  readonly clearBar: Readonly<Record<(typeof CLEAR_PARTS)[number], PortColor>> | undefined
  /** Code and prose. Each kind has a text color. */
  readonly tokens: Readonly<Record<TokenKind, PortLook & Pick<Pair, 'fg'>>>
  /** The look of the first of these groups that the scheme has. With none, it is plain. */
  readonly look: (...groups: string[]) => PortLook
}
