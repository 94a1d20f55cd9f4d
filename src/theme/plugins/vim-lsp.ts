import type { Plugin } from '../plugin.js'

export const vimLsp: Plugin = {
  prefix: '',
  links: {
    DiagnosticError: 'LspErrorText LspErrorVirtualText',
    DiagnosticWarn: 'LspWarningText LspWarningVirtualText',
    DiagnosticInfo: 'LspInformationText LspInformationVirtualText',
    DiagnosticHint: 'LspHintText LspHintVirtualText LspCodeActionText',
    DiagnosticUnderlineError: 'LspErrorHighlight',
    DiagnosticUnderlineWarn: 'LspWarningHighlight',
    DiagnosticUnderlineInfo: 'LspInformationHighlight',
    DiagnosticUnderlineHint: 'LspHintHighlight',
    LspReferenceText: 'lspReference',
    LspInlayHint: 'lspInlayHintsType lspInlayHintsParameter',
  },
}
