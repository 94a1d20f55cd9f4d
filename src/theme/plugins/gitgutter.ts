import type { Plugin } from '../plugin.js'

export const gitgutter: Plugin = { prefix: 'GitGutter', links: { Added: 'Add', Changed: 'Change', Removed: 'Delete' } }
