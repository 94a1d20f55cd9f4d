" The folder that schemes are built into.

function! s:absolute(path) abort
  return substitute(fnamemodify(a:path, ':p'), '[^:]\zs/$', '', '')
endfunction

function! vimcolorscheme#outdir#default() abort
  let folder = vimcolorscheme#template#folder()
  return fnamemodify(folder, ':t') =~? '\v^(color)?templates?$' ? fnamemodify(folder, ':h') : folder
endfunction

" The folder that a command's argument means.
function! vimcolorscheme#outdir#of(argument) abort
  let folder = empty(a:argument) ? get(b:, 'colortemplate_outdir', '') : a:argument
  return empty(folder) ? vimcolorscheme#outdir#default() : s:absolute(folder)
endfunction

function! vimcolorscheme#outdir#ask() abort
  echo 'Output folder:' vimcolorscheme#outdir#of('')
  let answer = input('New folder (empty keeps it): ', '', 'dir')
  if empty(answer)
    return
  endif
  " Completion puts a backslash before a space or another special character.
  let folder = s:absolute(isdirectory(s:absolute(answer)) ? answer : substitute(answer, '\\\(\W\)', '\1', 'g'))
  if filewritable(folder) != 2
    return vimcolorscheme#message#error(folder .. ' is not a folder that can be written to')
  endif
  let b:colortemplate_outdir = folder
  if get(b:, 'current_compiler', '') ==# 'vimcolorscheme'
    compiler vimcolorscheme
  endif
  call vimcolorscheme#message#say('Output folder: ' .. folder)
endfunction
