import type { Plugin } from '../plugin.js'

export const dapUi: Plugin = {
  prefix: 'DapUI',
  links: {
    NONE: 'Variable Value FrameName',
    FloatBorder: 'FloatBorder',
    Title: 'Scope',
    Directory: 'Source',
    Conceal: 'WatchesEmpty',
    Changed: 'ModifiedValue',
    DiagnosticError: 'Stop WatchesError',
    DiagnosticOk: 'PlayPause Restart',
    DiagnosticInfo: 'StepOver StepInto StepBack StepOut',
  },
}
