import type { Plugin } from '../plugin.js'

export const nvimTree: Plugin = {
  prefix: 'NvimTree',
  links: {
    Directory: 'FolderIcon',
    Whitespace: 'IndentMarker',
    WildMenu: 'WindowPicker',
    String: 'ExecFile',
    Special: 'Symlink SpecialFile ImageFile',
    Added: 'GitStagedIcon',
    Changed: 'GitDirtyIcon GitRenamedIcon',
    Removed: 'GitDeletedIcon',
    ErrorMsg: 'GitMergeIcon',
    DiagnosticWarn: 'GitNewIcon',
  },
}
