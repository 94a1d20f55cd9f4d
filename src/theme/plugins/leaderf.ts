import type { Plugin } from '../plugin.js'

export const leaderf: Plugin = {
  prefix: 'Lf_hl_',
  links: {
    Title: 'match match0 popup_prompt',
    Constant: 'match1 popup_spin',
    Special: 'match2',
    Keyword: 'match3 matchRefine',
    Type: 'match4',
    Bold: 'cursorline',
    Visual: 'selection',
    Search: 'rgHighlight gtagsHighlight',
    Cursor: 'popup_cursor',
    NormalFloat: 'popup_inputText',
    WildMenu: 'popup_normalMode popup_inputMode',
    StatusLine: 'popup_category popup_nameOnlyMode popup_fullPathMode popup_fuzzyMode popup_regexMode popup_total',
    StatusLineNC: 'popup_cwd popup_lineInfo',
    Added: 'gitDiffAddition',
    Changed: 'gitDiffModification',
    Removed: 'gitDiffDeletion',
  },
}
