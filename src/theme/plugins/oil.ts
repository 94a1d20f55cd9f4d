import type { Plugin } from '../plugin.js'

export const oil: Plugin = {
  prefix: 'Oil',
  links: {
    Special: 'Link',
    Added: 'Create Copy',
    Changed: 'Move Change',
    Removed: 'Delete',
  },
}
