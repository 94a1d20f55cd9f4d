set background=dark

highlight clear

if exists('syntax_on')
  syntax reset
endif

let g:colors_name = 'moon'

highlight Normal guifg=#c8d3f5 guibg=#222436 ctermfg=189 ctermbg=235
highlight Comment guifg=#636da6 gui=italic cterm=italic

if has('nvim-0.8')
  highlight! link @variable Comment
endif
