import type { Plugin } from '../plugin.js'

export const netrw: Plugin = {
  prefix: 'netrw',
  links: {
    NONE: 'Data Lib Makefile',
    String: 'Exe',
    Special: 'SymLink',
    Conceal: 'Classify Gray',
    Whitespace: 'TreeBar',
  },
}
