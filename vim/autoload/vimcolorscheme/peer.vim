" Gets along with Colortemplate's own plugin.

" A user may have an ftplugin or a syntax file of that name, but only Colortemplate has this one.
let s:MARK = 'autoload/colortemplate.vim'

function! s:can_run(script) abort
  return !has('nvim') || match(readfile(a:script, '', 20), '\C^vim9script\>') < 0
endfunction

" Whether Colortemplate is installed, in a version that this editor can run.
function! vimcolorscheme#peer#is_installed() abort
  let scripts = globpath(&runtimepath, s:MARK, 1, 1)
  for kind in ['start', 'opt']
    let scripts += globpath(&packpath, 'pack/*/' .. kind .. '/*/' .. s:MARK, 1, 1)
  endfor
  return !empty(filter(scripts, {_, script -> s:can_run(script)}))
endfunction
