import type { Plugin } from '../plugin.js'

export const gitConflict: Plugin = {
  prefix: 'GitConflict',
  links: {
    DiffChange: 'Current',
    DiffText: 'CurrentLabel',
    DiffAdd: 'Incoming IncomingLabel',
    ColorColumn: 'Ancestor',
    Folded: 'AncestorLabel',
  },
}
