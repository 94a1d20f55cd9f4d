import type { Plugin } from '../plugin.js'

export const treesitterContext: Plugin = {
  prefix: '',
  links: { NormalFloat: 'TreesitterContext', FloatBorder: 'TreesitterContextLineNumber TreesitterContextSeparator' },
}
