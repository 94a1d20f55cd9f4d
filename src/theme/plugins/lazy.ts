import type { Plugin } from '../plugin.js'

export const lazy: Plugin = {
  prefix: 'Lazy',
  links: { WildMenu: 'H1', Title: 'H2', PmenuSel: 'ButtonActive', Added: 'ProgressDone' },
}
