import type { Plugin } from '../plugin.js'

export const whichKey: Plugin = {
  prefix: 'WhichKey',
  links: { NONE: 'Desc', Conceal: 'Separator Value IconGrey' },
  text: { orange: 'IconOrange', purple: 'IconPurple' },
}
