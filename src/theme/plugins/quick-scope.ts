import type { Plugin } from '../plugin.js'

// Its defaults are colors of the syntax, among which its hints are lost.
export const quickScope: Plugin = { prefix: 'QuickScope', links: { MatchParen: 'Primary', Underlined: 'Secondary' } }
