" In version 3 an indented line goes on with the statement before it, so a line that could be either keeps its indent.

let s:KEEP = -1
let s:SECTION = '\v\c^\s*%(variant|background)\s*:'
let s:BOUNDARY = s:SECTION .. '|^\s*#%(if|elseif|else|endif)>'
let s:COMMAND = '\v\c^\s*#%(const|if|let|unlet|call)>'
let s:DIRECTIVE = '\v^\s*\h+%(\s+\h+){,3}\s*:'
let s:TERM_COLORS = '\v\c^\s*term%(inal)?\s*colors\s*:\s*'
let s:TERMINAL_SIZE = 16

" The nearest line above that matches, or else 0.
function! s:above(line, pattern) abort
  call cursor(a:line, 1)
  return search(a:pattern, 'bnW')
endfunction

function! s:is_in_block(line) abort
  return s:above(a:line, g:vimcolorscheme#template#OPENS) > s:above(a:line, g:vimcolorscheme#template#CLOSES)
endfunction

" The indent of a statement, which is 0 outside of version 2's #if. Each section has its own.
function! s:statement_indent(line) abort
  let boundary = s:above(a:line, s:BOUNDARY)
  while boundary > 0 && s:is_in_block(boundary)
    let boundary = s:above(boundary, s:BOUNDARY)
  endwhile
  return boundary == 0 ? 0 : indent(boundary) + (getline(boundary) =~? '\v^\s*#%(if|else)' ? shiftwidth() : 0)
endfunction

" The column of the first terminal color, if their list is not yet full at this line, or else 0.
function! s:term_colors_indent(line) abort
  let first = s:above(a:line, s:DIRECTIVE)
  let label = matchstr(getline(first), s:TERM_COLORS)
  if empty(label)
    return 0
  endif
  let lines = map(getline(first, a:line - 1), {_, text -> substitute(text, ';.*', '', '')})
  return len(split(join(lines)[len(label):])) < s:TERMINAL_SIZE ? strdisplaywidth(label) : 0
endfunction

" A discriminator stands one step inside its environment, and a further value under the first value.
function! s:override_indent(line) abort
  let text = getline(a:line)
  if text =~# '^\s*/'
    return shiftwidth()
  elseif text =~# '^\s*+'
    return shiftwidth() * (getline(s:above(a:line, '\v^%(\s*/|[[:alpha:]_@])')) =~# '^\s*/' ? 2 : 1)
  endif
  let before = matchstr(getline(s:above(a:line, '\v^%([^;]*\+|[[:alpha:]_@])')), '^[^;]*+\s*\w\+\s*')
  return !empty(before) ? strdisplaywidth(before) : s:KEEP
endfunction

function! vimcolorscheme#indent#of(line) abort
  let text = getline(a:line)
  if s:is_in_block(a:line)
    return s:KEEP
  elseif text =~# s:SECTION
    return 0
  elseif text =~# '\v^\s*%([/+]|-?\d|"|true>|false>)'
    return s:override_indent(a:line)
  endif
  let statement = s:statement_indent(a:line)
  if text =~? '\v^\s*#%(elseif|else|endif)>'
    return max([0, statement - shiftwidth()])
  elseif text =~# s:DIRECTIVE || text =~# g:vimcolorscheme#template#OPENS || text =~# s:COMMAND
    return statement
  endif
  let term_colors = text =~# '\v^\s*%(\h|$)' ? s:term_colors_indent(a:line) : 0
  if term_colors > 0
    return term_colors
  endif
  return statement > 0 || text =~# '\v^\s*%($|[[:alpha:]_@]\S*\s*-\>)' ? statement : s:KEEP
endfunction
