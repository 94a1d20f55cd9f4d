import type { Plugin } from '../plugin.js'

export const coc: Plugin = {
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
    Underlined: 'MarkdownLink Link',
    NonText: 'CodeLens InlayHint Disabled PumVirtualText VirtualText',
    ComplHint: 'InlineVirtualText',
    '@markup.underline': 'Underline',
  },
}
