import type { Plugin } from '../plugin.js'

export const copilot: Plugin = { prefix: 'Copilot', links: { ComplHint: 'Suggestion', ComplHintMore: 'Annotation' } }
