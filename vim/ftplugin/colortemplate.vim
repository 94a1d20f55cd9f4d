if exists('b:did_ftplugin') || vimcolorscheme#peer#is_installed()
  finish
endif
let b:did_ftplugin = 1

setlocal comments=:; commentstring=;\ %s formatoptions-=t formatoptions+=croql
setlocal suffixesadd=.colortemplate

if empty(get(b:, 'colortemplate_outdir', ''))
  let b:colortemplate_outdir = vimcolorscheme#outdir#default()
endif

command! -buffer -bar -bang -nargs=? -complete=dir Colortemplate call vimcolorscheme#build#one(<q-args>, <bang>0)
command! -buffer -bar -bang -nargs=? -complete=dir ColortemplateAll call vimcolorscheme#build#all(<q-args>, <bang>0)
command! -buffer -bar -bang ColortemplateCheck call vimcolorscheme#check#run(<bang>0)
command! -buffer -bar ColortemplateStats call vimcolorscheme#stats#show()
command! -buffer -bar ColortemplateOutdir call vimcolorscheme#outdir#ask()

let b:undo_ftplugin = 'setlocal comments< commentstring< formatoptions< suffixesadd< | unlet! b:colortemplate_outdir'
for s:suffix in ['', 'All', 'Check', 'Stats', 'Outdir']
  let b:undo_ftplugin ..= ' | silent! delcommand Colortemplate' .. s:suffix
endfor
