import type { Plugin } from '../plugin.js'

export const ale: Plugin = {
  prefix: 'ALE',
  links: {
    DiagnosticUnderlineError: 'Error',
    DiagnosticUnderlineWarn: 'Warning',
    DiagnosticUnderlineInfo: 'Info',
    DiagnosticError: 'ErrorSign VirtualTextError',
    DiagnosticWarn: 'WarningSign VirtualTextWarning',
    DiagnosticInfo: 'InfoSign VirtualTextInfo',
  },
}
