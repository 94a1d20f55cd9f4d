import type { Plugin } from '../plugin.js'

export const windsurf: Plugin = { prefix: 'Codeium', links: { ComplHint: 'Suggestion', ComplHintMore: 'Annotation' } }
