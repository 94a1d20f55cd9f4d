import type { Plugin } from '../plugin.js'

// It guesses hues from syntax groups: yellow, blue and purple from PreProc, Macro and Include, which are one color here.
export const neogit: Plugin = {
  prefix: 'Neogit',
  links: {
    Title: 'SectionHeader Branch BranchHead UnmergedInto UnpushedTo UnpulledFrom FloatHeaderHighlight',
    FloatTitle: 'DiffHeader DiffHeaderHighlight',
    NormalFloat: 'NormalFloat',
    FloatBorder: 'FloatBorder',
    Directory: 'FilePath',
    String: 'Remote',
    Constant: 'GraphAuthor TagName',
    Number: 'TagDistance',
    Keyword: 'PopupSwitchKey PopupOptionKey PopupConfigKey PopupActionKey',
    Conceal: 'GraphGray GraphBoldGray',
    NONE: 'GraphWhite',
    Bold: 'GraphBoldWhite',
    Folded: 'HunkHeader HunkMergeHeader',
    WildMenu: `HunkHeaderHighlight HunkHeaderCursor HunkMergeHeaderHighlight HunkMergeHeaderCursor
      CommitViewHeader ActiveItem`,
    DiffAdd: 'DiffAdd DiffAddHighlight',
    DiffDelete: 'DiffDelete DiffDeleteHighlight',
    Added: 'ChangeAdded ChangeNewFile DiffAdditions',
    Changed: 'ChangeModified ChangeRenamed ChangeUpdated ChangeCopied',
    Removed: 'ChangeDeleted DiffDeletions',
    ErrorMsg: 'ChangeUnmerged CommandCodeError',
  },
  text: {
    orange: 'GraphOrange GraphBoldOrange',
    yellow: 'GraphYellow GraphBoldYellow',
    green: 'GraphGreen GraphBoldGreen',
    cyan: 'GraphCyan GraphBoldCyan',
    blue: 'GraphBlue GraphBoldBlue',
    purple: 'GraphPurple GraphBoldPurple',
  },
  blocks: { red: 'DiffDeleteInline', green: 'DiffAddInline' },
}
