import type { Plugin } from '../plugin.js'

// Only its `legacy` release has groups of its own. Later ones draw with Title, Comment and the groups of messages.
export const fidget: Plugin = { prefix: 'Fidget', links: { Title: 'Title', Conceal: 'Task' } }
