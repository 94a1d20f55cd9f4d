import type { Plugin } from '../plugin.js'

export const neoTree: Plugin = {
  prefix: 'NeoTree',
  links: {
    Added: 'GitAdded GitStaged',
    Changed: 'GitModified',
    Removed: 'GitDeleted',
    ErrorMsg: 'GitConflict',
    DiagnosticWarn: 'GitUntracked GitUnstaged',
    Conceal: 'Dotfile DimText GitIgnored Expander',
    Whitespace: 'IndentMarker',
    Title: 'RootName',
    WildMenu: 'TitleBar',
    TabLineSel: 'TabActive TabSeparatorActive',
    TabLine: 'TabInactive TabSeparatorInactive',
  },
}
