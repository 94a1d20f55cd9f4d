import type { Plugin } from '../plugin.js'

export const bqf: Plugin = {
  prefix: 'Bqf',
  links: { NormalFloat: 'PreviewFloat', FloatTitle: 'PreviewTitle', Special: 'Sign' },
}
