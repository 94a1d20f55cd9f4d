import type { Plugin } from '../plugin.js'

export const diffview: Plugin = {
  prefix: 'Diffview',
  links: {
    NONE: 'FilePanelFileName',
    SignColumn: 'SignColumn',
    Title: 'FilePanelTitle',
    Directory: 'FolderSign',
    ErrorMsg: 'StatusUnmerged',
    DiagnosticWarn: 'StatusUntracked',
  },
}
