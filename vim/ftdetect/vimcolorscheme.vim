autocmd BufRead,BufNewFile *.colortemplate setfiletype colortemplate
" Included files often have no suffix.
autocmd BufRead _* call vimcolorscheme#template#detect()
