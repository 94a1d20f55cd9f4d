import type { Plugin } from '../plugin.js'

export const signify: Plugin = { prefix: 'SignifySign', links: { Added: 'Add', Changed: 'Change', Removed: 'Delete' } }
