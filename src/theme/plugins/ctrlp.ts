import type { Plugin } from '../plugin.js'

export const ctrlp: Plugin = {
  prefix: 'CtrlP',
  links: {
    NONE: 'PrtText BufferInd BufferVis',
    Title: 'Match',
    ErrorMsg: 'NoEntries',
    WildMenu: 'Mode1',
    StatusLine: 'Mode2 Stats',
    Changed: 'BufferHidMod BufferVisMod BufferCurMod',
  },
}
