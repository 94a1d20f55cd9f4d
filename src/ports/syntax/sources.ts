import { nearestColor } from '../../color/xterm.js'
import type { TokenKind } from '../../editors/token-kinds.js'
import type { PortColors, PortLook } from '../types.js'
import { isSignal, signalColor } from './signals.js'

/** What a program's token is drawn like: a kind, unless the scheme has a color for the finer capture that follows. */
export type Source = readonly [kind: TokenKind, capture?: string]

export function sourceLook([kind, capture]: Source, colors: PortColors): PortLook {
  if (isSignal(kind)) {
    const hex = signalColor(kind, colors)
    return { fg: { hex, xterm: nearestColor(hex) }, styles: colors.tokens[kind].styles }
  }
  const finer = capture === undefined ? undefined : colors.look(capture)
  return finer?.fg ? finer : colors.tokens[kind]
}
