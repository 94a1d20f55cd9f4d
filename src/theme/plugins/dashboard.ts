import type { Plugin } from '../plugin.js'

export const dashboard: Plugin = {
  prefix: 'Dashboard',
  links: {
    Title: 'Header MruTitle ProjectTitle',
    Directory: 'Icon MruIcon ProjectIcon ProjectTitleIcon ShortCutIcon',
    Constant: 'Key ShortCut',
    Operator: 'Desc Files',
    Comment: 'Footer',
  },
}
