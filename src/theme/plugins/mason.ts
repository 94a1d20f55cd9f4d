import type { Plugin } from '../plugin.js'

export const mason: Plugin = {
  prefix: 'Mason',
  links: {
    WildMenu: 'Header HighlightBlock HighlightBlockBold',
    CurSearch: 'HeaderSecondary HighlightBlockSecondary HighlightBlockBoldSecondary',
    Directory: 'Highlight',
    Constant: 'HighlightSecondary',
    Conceal: 'Muted',
    Visual: 'MutedBlock MutedBlockBold',
  },
}
