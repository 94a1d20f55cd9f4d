import type { Plugin } from '../plugin.js'

// It draws these two in the background color of TabLineSel, which is too near the page to be read.
export const bufferline: Plugin = {
  prefix: 'BufferLine',
  links: { TabLineSel: 'TabSelected', Title: 'IndicatorSelected' },
}
