import type { Plugin } from '../plugin.js'

export const vimwiki: Plugin = {
  prefix: 'Vimwiki',
  links: {
    NONE: 'Error',
    Conceal: 'Markers HR',
    '@markup.raw': 'Code Pre',
    '@markup.list': 'List',
    Search: 'MarkTag',
    PreProc: 'Placeholder',
    Tag: 'HTMLtag',
  },
}
