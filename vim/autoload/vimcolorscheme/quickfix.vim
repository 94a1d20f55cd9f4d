let s:TITLE = 'vimcolorscheme'

function! vimcolorscheme#quickfix#of_type(entries, type) abort
  return filter(copy(a:entries), {_, entry -> get(entry, 'type', '') ==# a:type})
endfunction

function! vimcolorscheme#quickfix#without_notes(entries) abort
  return filter(copy(a:entries), {_, entry -> get(entry, 'type', '') !=# 'N'})
endfunction

" Fills the list and opens its window, or closes that if there is nothing to show. The cursor stays in its window.
function! vimcolorscheme#quickfix#show(entries) abort
  " Replacing our last list keeps the user's own within reach of ":colder".
  let action = getqflist({'title': 1}).title ==# s:TITLE ? 'r' : ' '
  call setqflist([], action, {'title': s:TITLE, 'items': a:entries})
  if empty(a:entries)
    cclose
    return
  endif
  let window = win_getid()
  botright copen
  call win_gotoid(window)
endfunction

" Shows the entries of a command that failed, and goes to the first error if that is in this buffer.
function! vimcolorscheme#quickfix#fail(entries) abort
  call vimcolorscheme#quickfix#show(a:entries)
  let [first; more] = vimcolorscheme#quickfix#of_type(a:entries, 'E')
  if get(first, 'bufnr') == bufnr()
    execute 'silent cc' index(a:entries, first) + 1
  endif
  call vimcolorscheme#message#error(empty(more) ? first.text : len(more) + 1 .. ' errors: see the quickfix list')
endfunction
