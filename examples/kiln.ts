// Warm and sparing: structure shows in bold, and color is kept for values, functions and types.
import { colorscheme, theme } from 'vimcolorscheme'

export default colorscheme(
  'kiln',
  {
    background: 'dark',
    environments: ['gui', 256, 16, 8, 0],
    description: 'Clay, ash and embers, with few colors in the code',
    license: 'MIT',
  },
  (s) => {
    const c = theme(s, {
      bg: '#1d1815',
      fg: '#e0d2bf',
      comment: '#968a7e',
      selection: '#48352a',
      red: '#ec7f6b',
      orange: '#f0995a',
      yellow: '#e8c477',
      green: '#aabf85',
      cyan: '#93bdb0',
      blue: '#97b1cc',
      purple: '#cfa0b4',
    })

    s.highlight('Statement', { fg: c.fg, style: 'bold' })
    s.highlight('Identifier', { fg: c.fg })
    s.highlight('Function', { fg: c.yellow })
    s.highlight('Type', { fg: c.cyan })
    s.highlight('Special', { fg: c.orange })
    s.link('PreProc', 'Statement')

    s.highlight('Title', { fg: c.orange, style: 'bold' })
    s.highlight('Directory', { fg: c.yellow })
    s.highlight('FloatTitle', { fg: c.orange, bg: c.surface, style: 'bold' })
    s.highlight('PmenuMatch', { fg: c.orange, bg: c.surface, style: 'bold' })
    s.highlight('WildMenu', { fg: c.bg, bg: c.orange, style: 'bold' })
  },
)
