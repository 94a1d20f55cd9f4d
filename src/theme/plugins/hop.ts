import type { Plugin } from '../plugin.js'

export const hop: Plugin = {
  prefix: 'Hop',
  links: { CurSearch: 'NextKey NextKey1', Search: 'NextKey2 Preview', Conceal: 'Unmatched' },
}
