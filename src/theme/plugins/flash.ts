import type { Plugin } from '../plugin.js'

export const flash: Plugin = {
  prefix: 'Flash',
  links: { Conceal: 'Backdrop', CurSearch: 'Label', WildMenu: 'Current' },
}
