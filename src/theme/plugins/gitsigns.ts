import type { Plugin } from '../plugin.js'

export const gitsigns: Plugin = {
  prefix: 'GitSigns',
  links: {
    Added: 'Add',
    Changed: 'Change',
    Removed: 'Delete',
    DiffText: 'AddInline ChangeInline DeleteInline',
    NonText: 'CurrentLineBlame',
  },
}
