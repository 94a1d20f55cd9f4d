import type { Plugin } from '../plugin.js'

export const notify: Plugin = {
  prefix: 'Notify',
  links: {
    DiagnosticError: 'ERRORBorder ERRORIcon ERRORTitle',
    DiagnosticWarn: 'WARNBorder WARNIcon WARNTitle',
    DiagnosticInfo: 'INFOBorder INFOIcon INFOTitle',
    DiagnosticHint: 'TRACEBorder TRACEIcon TRACETitle',
    Conceal: 'DEBUGBorder DEBUGIcon DEBUGTitle',
    // It fades into this background, and complains when a transparent Normal has none.
    NormalFloat: 'Background',
  },
}
