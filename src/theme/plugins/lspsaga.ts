import type { Plugin } from '../plugin.js'

export const lspsaga: Plugin = {
  prefix: '',
  links: {
    CurSearch: 'SagaBeacon',
    Whitespace: 'SagaVirtLine',
    Visual: 'SagaCount',
    WildMenu: 'SagaActionTitle',
    Number: 'CodeActionNumber',
    NormalFloat: 'RenameNormal',
    FloatBorder: 'DiagnosticShowBorder',
  },
}
