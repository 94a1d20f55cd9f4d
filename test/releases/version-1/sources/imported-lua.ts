// Imported from moon.lua.
import { colorscheme } from 'vimcolorscheme'

const c = {
  text: '#c8d3f5',
  page: '#222436',
  comment: '#636da6',
}

export default colorscheme(
  'moon',
  {
    background: 'dark',
    environments: ['gui', 256],
    approximate: 'nearest',
    derive: false, // a group sets only what it names, as in the original
  },
  (s) => {
    // Editor
    s.highlight('Normal', { fg: c.text, bg: c.page })

    // Syntax
    s.highlight('Comment', { style: 'italic', guifg: c.comment })

    // Tree-sitter and LSP
    s.link('@variable', 'Comment')
  },
)
