import type { Plugin } from '../plugin.js'

export const snacks: Plugin = {
  prefix: 'Snacks',
  links: {
    NONE: 'PickerIconFile',
    Whitespace: 'Indent',
    Conceal: 'IndentScope PickerDir GhGray',
    Title: 'PickerMatch',
    Folded: 'HunkHeader',
    Directory: 'DashboardIcon',
    Operator: 'DashboardDesc',
    FloatBorder: 'InputBorder',
    FloatTitle: 'InputTitle',
    NormalFloat: 'InputNormal',
  },
  text: { red: 'GhRed', green: 'GhGreen', purple: 'GhPurple' },
}
