import type { Plugin } from '../plugin.js'

export const startify: Plugin = {
  prefix: 'Startify',
  links: { NONE: 'File', Conceal: 'Bracket Path Slash', Comment: 'Footer' },
}
