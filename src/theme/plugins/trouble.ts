import type { Plugin } from '../plugin.js'

export const trouble: Plugin = {
  prefix: 'Trouble',
  links: { NONE: 'Text IconFile', Whitespace: 'Indent', Conceal: 'Pos', Number: 'Count' },
}
