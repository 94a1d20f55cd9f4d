import type { Plugin } from '../plugin.js'

export const neoTree: Plugin = {
  prefix: 'NeoTree',
  links: {
    Added: 'GitAdded GitStaged',
    Changed: 'GitModified Modified',
    Removed: 'GitDeleted',
    ErrorMsg: 'GitConflict',
    DiagnosticWarn: 'GitUntracked GitUnstaged',
    Conceal: 'Dotfile DimText GitIgnored Expander FadeText1 Message FileStats FileStatsHeader',
    NonText: 'FadeText2',
    Whitespace: 'IndentMarker',
    Title: 'RootName',
    WildMenu: 'TitleBar',
    TabLineSel: 'TabActive TabSeparatorActive',
    TabLine: 'TabInactive TabSeparatorInactive',
  },
}
