import { COMPLETION_KINDS, type Plugin } from '../plugin.js'

export const blinkCmp: Plugin = {
  prefix: 'BlinkCmp',
  links: {
    ...COMPLETION_KINDS,
    Title: 'LabelMatch',
    Conceal: 'LabelDetail LabelDescription Source',
    DiagnosticDeprecated: 'LabelDeprecated',
    FloatBorder: 'MenuBorder DocBorder DocSeparator SignatureHelpBorder',
  },
}
