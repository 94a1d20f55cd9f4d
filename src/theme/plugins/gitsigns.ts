import type { Plugin } from '../plugin.js'

export const gitsigns: Plugin = {
  prefix: 'GitSigns',
  links: {
    Added: 'Add',
    Changed: 'Change',
    Removed: 'Delete',
    NonText: 'CurrentLineBlame',
  },
  // Words lie on lines that have the backgrounds of a diff already.
  blocks: { green: 'AddInline', blue: 'ChangeInline', red: 'DeleteInline' },
}
