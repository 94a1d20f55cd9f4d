import type { Plugin } from '../plugin.js'

export const fern: Plugin = {
  prefix: 'Fern',
  links: {
    NONE: 'ReplacerOriginal',
    Changed: 'ReplacerModified',
    Title: 'RootText',
    Conceal: 'LeafSymbol',
    Whitespace: 'LeaderSymbol',
    WildMenu: 'WindowSelectIndicator',
  },
}
