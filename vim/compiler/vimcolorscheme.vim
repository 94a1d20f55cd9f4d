if exists('g:current_compiler')
  finish
endif
let g:current_compiler = 'vimcolorscheme'

execute 'CompilerSet makeprg=' .. escape(vimcolorscheme#make#program(), " \t\n\\|\"")
execute 'CompilerSet errorformat=' .. escape(vimcolorscheme#make#error_format(), ' \|"')
