" Turns what the command reports into quickfix entries. 'errorformat' would expand $ and ~ in a file's name.

let s:HEAD = '\v\C^%(vimcolorscheme|(.{-1,}):(\d+):(\d+)): (error|warning|note): (.*)'
let s:QUOTED_SOURCE = '\v^  %(\d+| +) \| '
let s:DETAIL = '\v\C^  %(hint: |in %(gui|truecolor|\d+)[,;])'

" A name as the command prints it.
function! s:printable(name) abort
  return substitute(tr(a:name, "\n", ' '), '[\x01-\x08\x0b-\x1f\x7f\u0080-\u009f]', "\ufffd", 'g')
endfunction

" The file that is printed as this absolute path.
function! s:file_shown_as(path) abort
  let parent = fnamemodify(a:path, ':h')
  if !empty(getftype(a:path)) || parent ==# a:path
    return a:path
  endif
  let folder = s:file_shown_as(parent)
  let shown = fnamemodify(a:path, ':t')
  let names = isdirectory(folder) ? readdir(folder, {name -> s:printable(name) ==# shown}) : []
  return folder .. '/' .. get(names, 0, shown)
endfunction

" The command counts UTF-16 code units, and the editor bytes.
function! s:byte_column(text, column) abort
  " A character that takes two units takes four bytes.
  let units = substitute(a:text, '[\U00010000-\U0010ffff]', "\u00e9\u00e9", 'g')
  return max([byteidxcomp(units, a:column - 1) + 1, a:column])
endfunction

function! s:place(shown, line, column, copies) abort
  let path = s:file_shown_as(vimcolorscheme#template#path_from(getcwd(), a:shown))
  let text = filereadable(path) ? get(readfile(path, '', a:line), a:line - 1, '') : ''
  let copy = filter(keys(a:copies), {_, copy -> fnamemodify(copy, ':t') ==# fnamemodify(path, ':t')})
  let buffer = empty(copy) ? bufadd(path) : a:copies[copy[0]]
  return {'bufnr': buffer, 'lnum': a:line, 'col': s:byte_column(text, a:column)}
endfunction

" `copies` has the buffer that each temporary file stands for.
function! vimcolorscheme#diagnostics#read(result, copies) abort
  let entries = []
  let others = []
  for line in filter(copy(a:result.errors), {_, line -> line =~# '\S' && line !~# s:QUOTED_SOURCE})
    if line =~# s:DETAIL && !empty(entries)
      let entries[-1].text ..= ' (' .. trim(line) .. ')'
    elseif line =~# s:HEAD
      let [file, number, column, severity, text] = matchlist(line, s:HEAD)[1:5]
      let place = empty(file) ? {} : s:place(file, str2nr(number), str2nr(column), a:copies)
      call add(entries, extend({'type': toupper(severity[0]), 'text': text}, place))
    else
      call add(others, {'text': line})
    endif
  endfor
  if a:result.status == 0 || !empty(vimcolorscheme#quickfix#of_type(entries, 'E'))
    return entries
  endif
  " The command did not get as far as to report, as when Node is missing.
  return entries + [{'type': 'E', 'text': 'vimcolorscheme ended with status ' .. a:result.status}] + others
endfunction
