import type { Plugin } from '../plugin.js'

export const neotest: Plugin = {
  prefix: 'Neotest',
  links: {
    NONE: 'Test Unknown',
    DiagnosticOk: 'Passed',
    DiagnosticError: 'Failed',
    DiagnosticWarn: 'Running Watching',
    DiagnosticHint: 'Skipped',
    Type: 'Namespace',
    Directory: 'Dir File',
    Title: 'AdapterName WinSelect',
    Constant: 'Marked Target',
    Whitespace: 'Indent',
    Conceal: 'ExpandMarker',
  },
}
