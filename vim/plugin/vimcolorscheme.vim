if exists('g:loaded_vimcolorscheme')
  finish
endif
let g:loaded_vimcolorscheme = 1

" ftdetect/ is not read if this folder joins 'runtimepath' after ":filetype on".
if exists('#filetypedetect#BufRead') && !exists('#filetypedetect#BufRead#*.colortemplate')
  augroup filetypedetect
    runtime ftdetect/vimcolorscheme.vim
  augroup END
endif
