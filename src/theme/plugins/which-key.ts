import type { Plugin } from '../plugin.js'

export const whichKey: Plugin = {
  prefix: 'WhichKey',
  links: { NONE: 'Desc', Conceal: 'Separator Value IconGrey' },
  text: { cyan: 'IconAzure', orange: 'IconOrange', purple: 'IconPurple' },
}
