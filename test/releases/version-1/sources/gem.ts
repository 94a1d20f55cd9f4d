import { colorscheme } from 'vimcolorscheme'

export default colorscheme('gem', 'dark', (s) => {
  s.comment('Uses only what the Ruby gem has.')
  s.highlight('Normal', { guifg: '#d0d0d0', guibg: '#1c1c1c' })
  s.highlight('Comment', { ctermfg: 66, cterm: 'italic' })
  s.highlight('Visual', { guibg: '#444444', ctermbg: 238 })
  s.highlight('Todo', { guifg: '#ffff00', gui: ['bold', 'underline'] })
  s.raw('let g:gem_loaded = 1')
})
