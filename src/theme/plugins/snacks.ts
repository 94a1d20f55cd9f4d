import type { Plugin } from '../plugin.js'

export const snacks: Plugin = {
  prefix: 'Snacks',
  links: {
    Whitespace: 'Indent',
    Conceal: 'IndentScope PickerDir',
    Title: 'PickerMatch',
    Directory: 'DashboardIcon',
    Operator: 'DashboardDesc',
    FloatBorder: 'InputBorder',
    FloatTitle: 'InputTitle',
    NormalFloat: 'InputNormal',
  },
}
