" Finds templates, and reads the few statements that tell which colors they have.

" The lines that open and close a block, in either version.
let g:vimcolorscheme#template#OPENS = '\v\c^\s*%(%(verbatim|helpfile|documentation|reset)\s*%(;.*)?|auxfile%(\s.*)?)$'
let g:vimcolorscheme#template#CLOSES = '\v\c^\s*end%(verbatim|helpfile|documentation|reset|auxfile)\s*%(;.*)?$'

let s:DIRECTIVE = '\v\c^\s*(color|background|include)\s*:\s*(.*)'
" A quick test, so that a long template keeps up with typing.
let s:CANDIDATE = '\%#=1\v\c^\W*%(color|background|include|end|verbatim|helpfile|documentation|reset|auxfile)'
let s:cache = {}

" The current buffer's full path. expand() would heed 'wildignore'.
function! vimcolorscheme#template#path() abort
  return getbufinfo(bufnr())[0].name
endfunction

function! vimcolorscheme#template#folder() abort
  let path = vimcolorscheme#template#path()
  return empty(path) ? getcwd() : fnamemodify(path, ':h')
endfunction

function! vimcolorscheme#template#path_from(folder, path) abort
  return simplify(a:path =~# '\v^%([/\\]|\a:[/\\])' ? a:path : a:folder .. '/' .. a:path)
endfunction

" Whether a file's name is that of a template to build, rather than of one to include.
function! vimcolorscheme#template#is_whole(path) abort
  return fnamemodify(a:path, ':t') =~? '^[^_.].*\.colortemplate$'
endfunction

function! vimcolorscheme#template#all_in(folder) abort
  let names = isdirectory(a:folder) ? readdir(a:folder, {name -> vimcolorscheme#template#is_whole(name)}) : []
  let paths = map(sort(names), {_, name -> vimcolorscheme#template#path_from(a:folder, name)})
  return filter(paths, {_, path -> filereadable(path)})
endfunction

" The Color, Background and Include directives outside of blocks, each with its `line`, `key` and `value`.
function! vimcolorscheme#template#directives(lines) abort
  let [directives, in_block] = [[], 0]
  let index = match(a:lines, s:CANDIDATE)
  while index >= 0
    let text = substitute(a:lines[index], "\u00a0", ' ', 'g')
    if in_block
      let in_block = text !~# g:vimcolorscheme#template#CLOSES
    elseif text =~# s:DIRECTIVE
      let [key, value] = matchlist(text, s:DIRECTIVE)[1:2]
      call add(directives, {'line': index + 1, 'key': tolower(key), 'value': trim(substitute(value, ';.*', '', ''))})
    else
      let in_block = text =~# g:vimcolorscheme#template#OPENS
    endif
    let index = match(a:lines, s:CANDIDATE, index + 1)
  endwhile
  return directives
endfunction

function! vimcolorscheme#template#directives_in(path) abort
  let stamp = [getftime(a:path), getfsize(a:path)]
  if !has_key(s:cache, a:path) || s:cache[a:path].stamp != stamp
    " A file may change again within the second that it was written in.
    let kept = stamp[0] < localtime() ? stamp : []
    let s:cache[a:path] = {'stamp': kept, 'directives': vimcolorscheme#template#directives(readfile(a:path))}
  endif
  return s:cache[a:path].directives
endfunction

" The file that an Include names, from the first of these folders that has it, or else ''.
function! vimcolorscheme#template#included(name, folders) abort
  for folder in a:folders
    let path = vimcolorscheme#template#path_from(folder, tr(a:name, '\', '/'))
    for candidate in filter([path, path .. '.colortemplate'], {_, file -> getftype(resolve(file)) ==# 'file'})
      return filereadable(candidate) ? candidate : ''
    endfor
  endfor
  return ''
endfunction

" Sets the file type of a file that a template beside it includes.
function! vimcolorscheme#template#detect() abort
  if !empty(vimcolorscheme#palette#at_include()) && !vimcolorscheme#peer#is_installed()
    setfiletype colortemplate
  endif
endfunction
