// Plugins, as data. A table names the groups whose default is a fixed color, a link to Normal, or a link that means
// something else in this theme; the plugin links the rest to groups that the theme defines.
import type { Links } from './groups/writer.js'
import type { Accent } from './palette.js'

export interface Plugin {
  /** What the names of its groups start with. */
  readonly prefix: string
  readonly links?: Links
  /** Groups that ask for a color by its name. */
  readonly text?: Readonly<Partial<Record<Accent, string>>>
  /** Groups that are a block of color. */
  readonly blocks?: Readonly<Partial<Record<Accent, string>>>
}

/** The kinds of completion items in the Language Server Protocol. */
const KINDS: Links = {
  Function: 'KindFunction KindMethod KindConstructor',
  Type: 'KindClass KindEnum KindInterface KindStruct',
  Identifier: 'KindField KindProperty KindVariable',
  Constant: 'KindConstant KindEnumMember',
  Keyword: 'Kind',
  String: 'KindSnippet',
}

const TABLES = {
  ale: {
    prefix: 'ALE',
    links: {
      DiagnosticUnderlineError: 'Error',
      DiagnosticUnderlineWarn: 'Warning',
      DiagnosticUnderlineInfo: 'Info',
      DiagnosticError: 'ErrorSign VirtualTextError',
      DiagnosticWarn: 'WarningSign VirtualTextWarning',
      DiagnosticInfo: 'InfoSign VirtualTextInfo',
    },
  },
  'blink-cmp': {
    prefix: 'BlinkCmp',
    links: {
      ...KINDS,
      Title: 'LabelMatch',
      Conceal: 'LabelDetail LabelDescription Source',
      DiagnosticDeprecated: 'LabelDeprecated',
      FloatBorder: 'MenuBorder DocBorder DocSeparator SignatureHelpBorder',
    },
  },
  cmp: {
    prefix: 'CmpItem',
    links: { ...KINDS, Title: 'AbbrMatch AbbrMatchFuzzy', Conceal: 'Menu', DiagnosticDeprecated: 'AbbrDeprecated' },
  },
  coc: {
    prefix: 'Coc',
    links: {
      DiagnosticError: 'ErrorSign SelectedText',
      DiagnosticWarn: 'WarningSign',
      DiagnosticInfo: 'InfoSign NotificationProgress',
      DiagnosticHint: 'HintSign',
      DiagnosticUnderlineError: 'ErrorHighlight',
      DiagnosticUnderlineWarn: 'WarningHighlight',
      DiagnosticUnderlineInfo: 'InfoHighlight',
      DiagnosticUnderlineHint: 'HintHighlight',
      NormalFloat: 'Floating',
      PmenuSel: 'MenuSel',
      PmenuThumb: 'FloatThumb',
      Title: 'Search',
      Underlined: 'MarkdownLink',
      NonText: 'CodeLens InlayHint Disabled PumVirtualText',
    },
  },
  'dap-ui': {
    prefix: 'DapUI',
    links: {
      NONE: 'Variable Value FrameName',
      FloatBorder: 'FloatBorder',
      Title: 'Scope',
      Changed: 'ModifiedValue',
      DiagnosticError: 'Stop WatchesError',
      DiagnosticOk: 'PlayPause Restart',
      DiagnosticInfo: 'StepOver StepInto StepBack StepOut',
    },
  },
  flash: { prefix: 'Flash', links: { Conceal: 'Backdrop' }, blocks: { purple: 'Label' } },
  fugitive: {
    prefix: 'fugitive',
    links: {
      Added: 'StagedHeading StagedModifier',
      Changed: 'UnstagedHeading UnstagedModifier',
      DiagnosticWarn: 'UntrackedHeading UntrackedModifier',
      Title: 'Heading',
    },
  },
  'fzf-lua': {
    prefix: 'FzfLua',
    links: {
      NormalFloat: 'Normal',
      FloatBorder: 'Border',
      FloatTitle: 'Title',
      Visual: 'CursorLine',
      Title: 'TabTitle FzfMatch',
      Constant: 'HeaderBind BufNr TabMarker',
      Keyword: 'HeaderText BufFlagCur LivePrompt LiveSym',
      Conceal: 'PathColNr PathLineNr BufFlagAlt',
    },
  },
  gitgutter: { prefix: 'GitGutter', links: { Added: 'Add', Changed: 'Change', Removed: 'Delete' } },
  gitsigns: {
    prefix: 'GitSigns',
    links: {
      Added: 'Add',
      Changed: 'Change',
      Removed: 'Delete',
      DiffText: 'AddInline ChangeInline DeleteInline',
      NonText: 'CurrentLineBlame',
    },
  },
  'indent-blankline': { prefix: 'Ibl', links: { Whitespace: 'Indent Whitespace', Conceal: 'Scope' } },
  lazy: { prefix: 'Lazy', links: { WildMenu: 'H1', Title: 'H2', PmenuSel: 'ButtonActive', Added: 'ProgressDone' } },
  mason: {
    prefix: 'Mason',
    links: {
      WildMenu: 'Header HighlightBlock HighlightBlockBold',
      CurSearch: 'HeaderSecondary HighlightBlockSecondary HighlightBlockBoldSecondary',
      Directory: 'Highlight',
      Constant: 'HighlightSecondary',
      Conceal: 'Muted',
      Visual: 'MutedBlock MutedBlockBold',
    },
  },
  mini: {
    prefix: 'Mini',
    links: {
      Added: 'DiffSignAdd TestPass',
      Changed: 'DiffSignChange',
      Removed: 'DiffSignDelete TestFail',
      Visual: 'PickMatchCurrent FilesCursorLine StatuslineDevinfo StatuslineFileinfo',
      Title: 'PickMatchRanges',
      Conceal: 'IndentscopeSymbol IconsGrey Jump2dDim',
      CurSearch: 'Jump2dSpot',
      Error: 'Trailspace',
    },
    text: {
      red: 'IconsRed',
      orange: 'IconsOrange',
      yellow: 'IconsYellow',
      green: 'IconsGreen',
      cyan: 'IconsCyan IconsAzure',
      blue: 'IconsBlue',
      purple: 'IconsPurple',
    },
    blocks: {
      blue: 'StatuslineModeNormal',
      green: 'StatuslineModeInsert',
      purple: 'StatuslineModeVisual',
      red: 'StatuslineModeReplace',
      yellow: 'StatuslineModeCommand',
      cyan: 'StatuslineModeOther',
    },
  },
  'neo-tree': {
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
  },
  nerdtree: {
    prefix: 'NERDTree',
    links: { NONE: 'File', Directory: 'DirSlash', Title: 'CWD', String: 'ExecFile', Special: 'LinkFile LinkDir' },
  },
  notify: {
    prefix: 'Notify',
    links: {
      DiagnosticError: 'ERRORBorder ERRORIcon ERRORTitle',
      DiagnosticWarn: 'WARNBorder WARNIcon WARNTitle',
      DiagnosticInfo: 'INFOBorder INFOIcon INFOTitle',
      DiagnosticHint: 'TRACEBorder TRACEIcon TRACETitle',
      Conceal: 'DEBUGBorder DEBUGIcon DEBUGTitle',
      // It fades into this background, and complains when a transparent Normal has none.
      NormalFloat: 'Background',
    },
  },
  'nvim-tree': {
    prefix: 'NvimTree',
    links: {
      Directory: 'FolderIcon',
      Whitespace: 'IndentMarker',
      WildMenu: 'WindowPicker',
      String: 'ExecFile',
      Special: 'Symlink SpecialFile ImageFile',
      Added: 'GitStagedIcon',
      Changed: 'GitDirtyIcon GitRenamedIcon',
      Removed: 'GitDeletedIcon',
      ErrorMsg: 'GitMergeIcon',
      DiagnosticWarn: 'GitNewIcon',
    },
  },
  'rainbow-delimiters': {
    prefix: 'RainbowDelimiter',
    text: {
      red: 'Red',
      orange: 'Orange',
      yellow: 'Yellow',
      green: 'Green',
      cyan: 'Cyan',
      blue: 'Blue',
      purple: 'Violet',
    },
  },
  signify: { prefix: 'SignifySign', links: { Added: 'Add', Changed: 'Change', Removed: 'Delete' } },
  snacks: {
    prefix: 'Snacks',
    links: {
      Whitespace: 'Indent',
      Conceal: 'IndentScope PickerDir',
      Title: 'PickerMatch',
      Directory: 'DashboardIcon',
      Operator: 'DashboardDesc',
      FloatBorder: 'InputBorder',
      FloatTitle: 'InputTitle',
      NormalFloat: 'InputNormal',
    },
  },
  sneak: { prefix: '', links: { Search: 'Sneak', CurSearch: 'SneakCurrent SneakLabel', Visual: 'SneakScope' } },
  telescope: {
    prefix: 'Telescope',
    links: {
      NormalFloat: 'Normal',
      FloatBorder: 'Border',
      FloatTitle: 'Title',
      Title: 'Matching',
      Conceal: 'PromptCounter',
      Added: 'ResultsDiffAdd',
      Changed: 'ResultsDiffChange',
      Removed: 'ResultsDiffDelete',
    },
  },
  'treesitter-context': {
    prefix: '',
    links: { NormalFloat: 'TreesitterContext', FloatBorder: 'TreesitterContextLineNumber TreesitterContextSeparator' },
  },
  trouble: { prefix: 'Trouble', links: { NONE: 'Text', Whitespace: 'Indent', Conceal: 'Pos', Number: 'Count' } },
  'which-key': {
    prefix: 'WhichKey',
    links: { NONE: 'Desc', Conceal: 'Separator Value IconGrey' },
    text: { orange: 'IconOrange', purple: 'IconPurple' },
  },
} as const

/** A plugin that `theme` has colors for. */
export type PluginName = keyof typeof TABLES

export const PLUGINS: Readonly<Record<PluginName, Plugin>> = TABLES
