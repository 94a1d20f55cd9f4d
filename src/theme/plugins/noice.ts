import type { Plugin } from '../plugin.js'

export const noice: Plugin = {
  prefix: 'Noice',
  links: {
    NormalFloat: 'CmdlinePopup Confirm',
    FloatBorder: 'CmdlinePopupBorder CmdlinePopupBorderSearch ConfirmBorder',
    FloatTitle: 'CmdlinePopupTitle',
    Title: 'PopupmenuMatch',
    WildMenu: 'FormatProgressDone',
    Conceal: 'LspProgressTitle',
  },
}
