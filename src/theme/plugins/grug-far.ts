import type { Plugin } from '../plugin.js'

export const grugFar: Plugin = {
  prefix: 'GrugFar',
  links: {
    Added: 'ResultsAddIndicator',
    Changed: 'ResultsChangeIndicator',
    Removed: 'ResultsRemoveIndicator',
    Conceal: 'ResultsDiffSeparatorIndicator',
    Search: 'ResultsMatch',
    CurSearch: 'CurrentMatch',
  },
}
