import type { Plugin } from '../plugin.js'

export const indentBlankline: Plugin = { prefix: 'Ibl', links: { Whitespace: 'Indent Whitespace', Conceal: 'Scope' } }
