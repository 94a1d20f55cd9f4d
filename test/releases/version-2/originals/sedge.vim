vim9script
hi clear
g:colors_name = 'sedge'

if &background == 'dark'
  hi Normal guifg=#e4e4e4 guibg=#1c1c1c ctermfg=254 ctermbg=234
  hi Statement guifg=#ffaf5f gui=bold ctermfg=215 cterm=bold
else
  hi Normal guifg=#1c1c1c guibg=#ffffd7 ctermfg=234 ctermbg=230
  hi Statement guifg=#af5f00 gui=NONE ctermfg=130 cterm=NONE
endif
hi Cursor guifg=bg guibg=fg
hi! link Type Statement
