" Name: reed
" Author: A. Writer
" License: MIT
set background=dark
hi clear
let g:colors_name = 'reed'

let s:ink = '#d8d8c0'
let s:moss = '#87af87'
let s:page = get(g:, 'reed_contrast', 'soft') ==# 'hard' ? '#101010' : '#262626'

execute 'hi Normal guifg=' . s:ink . ' guibg=' . s:page . ' ctermfg=187 ctermbg=235'
if get(g:, 'reed_italic', 0)
  hi Comment guifg=#8a8a8a gui=italic ctermfg=245 cterm=italic
else
  hi Comment guifg=#8a8a8a ctermfg=245
endif
execute 'hi String guifg=' . s:moss . ' ctermfg=108'
hi SpellBad guisp=#d75f5f gui=undercurl cterm=underline term=underline
hi! link Number String
hi link pythonBuiltin String
if &t_Co < 256 && !has('gui_running')
  hi Normal ctermfg=Gray ctermbg=Black
  hi Comment ctermfg=DarkCyan
  hi String ctermfg=DarkGreen
endif
if has('nvim')
  hi NormalFloat guibg=#303030 ctermbg=236
else
  let g:terminal_ansi_colors = repeat([s:ink, s:moss], 8)
endif
