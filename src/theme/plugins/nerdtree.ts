import type { Plugin } from '../plugin.js'

export const nerdtree: Plugin = {
  prefix: 'NERDTree',
  links: { NONE: 'File', Directory: 'DirSlash', Title: 'CWD', String: 'ExecFile', Special: 'LinkFile LinkDir' },
}
