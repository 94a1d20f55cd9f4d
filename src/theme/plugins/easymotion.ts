import type { Plugin } from '../plugin.js'

export const easymotion: Plugin = {
  prefix: 'EasyMotion',
  links: {
    CurSearch: 'Target Target2First',
    Search: 'Target2Second IncSearch MoveHL',
    Cursor: 'IncCursor',
    Conceal: 'Shade',
  },
}
