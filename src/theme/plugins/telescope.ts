import type { Plugin } from '../plugin.js'

export const telescope: Plugin = {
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
    DiagnosticWarn: 'ResultsDiffUntracked',
    Function: 'ResultsMethod',
    Type: 'ResultsClass ResultsStruct',
  },
}
