// Translated from marsh.colortemplate.
import { color, colorscheme } from 'vimcolorscheme'

const c = {
  peat: color('#1d2119', { 256: 234, 16: 'Black' }),
  reed: color('#dadcc4', { 16: 'LightGray' }),
  iris: color('#a8a0ec', { 16: 'Magenta' }),
}

export default colorscheme(
  'marsh',
  {
    background: 'dark',
    environments: ['gui', 256, 16, 8, 0],
    approximate: 'nearest',
    derive: false, // a group sets only what it names, with no fallbacks added
    fullName: 'Marsh',
    author: 'A. Writer',
  },
  (s) => {
    const transparent = s.option('transparent', false, '')

    s.highlight('Normal', { fg: c.reed, bg: c.peat, style: 'none' }).when(
      transparent,
      true,
      { bg: 'none' },
      [256, 16, 8],
    )
    s.highlight('Comment', { fg: c.iris, bg: 'none', style: 'italic', term: 'bold' }).on(8, {
      fg: 'none',
      style: 'bold',
    })
    s.highlight('SpellBad', { fg: 'none', bg: 'none', sp: c.iris, style: 'undercurl' })
    s.link('Todo', 'Comment')
  },
)
