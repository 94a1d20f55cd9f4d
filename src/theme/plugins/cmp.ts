import { COMPLETION_KINDS, type Plugin } from '../plugin.js'

export const cmp: Plugin = {
  prefix: 'CmpItem',
  links: {
    ...COMPLETION_KINDS,
    Title: 'AbbrMatch AbbrMatchFuzzy',
    Conceal: 'Menu',
    DiagnosticDeprecated: 'AbbrDeprecated',
  },
}
