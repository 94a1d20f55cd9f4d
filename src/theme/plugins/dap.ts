import type { Plugin } from '../plugin.js'

// These are the names of its signs. It draws them all with SignColumn, until a user names a group as their `texthl`.
export const dap: Plugin = {
  prefix: 'Dap',
  links: {
    DiagnosticError: 'Breakpoint',
    DiagnosticWarn: 'BreakpointCondition',
    DiagnosticInfo: 'LogPoint',
    DiagnosticOk: 'Stopped',
    Conceal: 'BreakpointRejected',
  },
}
