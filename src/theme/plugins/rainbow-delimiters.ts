import type { Plugin } from '../plugin.js'

export const rainbowDelimiters: Plugin = {
  prefix: 'RainbowDelimiter',
  text: {
    red: 'Red',
    orange: 'Orange',
    yellow: 'Yellow',
    green: 'Green',
    cyan: 'Cyan',
    blue: 'Blue',
    purple: 'Violet',
  },
}
