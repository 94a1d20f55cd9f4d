import type { Plugin } from '../plugin.js'

// It has no groups of its own: its layouts draw with Type, Keyword, Number and SpecialComment.
export const alpha: Plugin = { prefix: '' }
