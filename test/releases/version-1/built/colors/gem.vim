" Uses only what the Ruby gem has.

set background=dark

highlight clear

if exists('syntax_on')
  syntax reset
endif

let g:colors_name = 'gem'

highlight Normal gui=NONE guifg=#d0d0d0 guibg=#1c1c1c cterm=NONE ctermfg=252 ctermbg=234
highlight Comment gui=italic guifg=#5f8787 guibg=NONE cterm=italic ctermfg=66 ctermbg=NONE
highlight Visual gui=NONE guifg=NONE guibg=#444444 cterm=NONE ctermfg=NONE ctermbg=238
highlight Todo gui=bold,underline guifg=#ffff00 guibg=NONE cterm=bold,underline ctermfg=226 ctermbg=NONE
let g:gem_loaded = 1
