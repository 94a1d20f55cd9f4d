// Imported from ash.vim.
import { color, colorscheme } from 'vimcolorscheme'

const c = {
  text: '#d0d0d0',
  page: '#202020',
  selection: '#404040',
  comment: color('#4682b4', { 256: 'Blue' }),
}

export default colorscheme(
  'ash',
  {
    background: 'dark',
    environments: ['gui', 256, 16, 8, 0],
    approximate: 'nearest',
    derive: false, // a group sets only what it names, as in the original
    description: 'A small scheme in Vim script',
  },
  (s) => {
    // Editor
    s.highlight('Normal', { fg: c.text, bg: c.page })
    s.highlight('Visual', { bg: c.selection })
    s.highlight('SpellBad', { bg: 'none', cterm: 'underline' })

    // Syntax
    s.highlight('Comment', { fg: c.comment, gui: 'italic' })
    s.link('Todo', 'Comment')
  },
)
