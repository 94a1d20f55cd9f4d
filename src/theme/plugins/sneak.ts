import type { Plugin } from '../plugin.js'

export const sneak: Plugin = {
  prefix: '',
  links: { Search: 'Sneak', CurSearch: 'SneakCurrent SneakLabel', Visual: 'SneakScope' },
}
