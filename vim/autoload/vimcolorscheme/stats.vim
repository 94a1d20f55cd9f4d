" :ColortemplateStats

let s:FILETYPE = 'vimcolorscheme-stats'

function! s:open_window() abort
  let windows = filter(range(1, winnr('$')), {_, window -> getwinvar(window, '&filetype') ==# s:FILETYPE})
  if !empty(windows)
    execute windows[0] 'wincmd w'
    return
  endif
  new
  setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile nomodeline nowrap nospell
endfunction

function! vimcolorscheme#stats#show() abort
  if !vimcolorscheme#command#require()
    return
  endif
  let result = vimcolorscheme#sources#run(['stats', '--matrix'], [bufnr()])
  let entries = vimcolorscheme#quickfix#without_notes(result.diagnostics)
  if result.status != 0
    return vimcolorscheme#quickfix#fail(entries)
  endif
  call vimcolorscheme#quickfix#show(entries)
  call s:open_window()
  setlocal modifiable
  silent %delete _
  call setline(1, result.output)
  setlocal nomodifiable
  let &l:filetype = s:FILETYPE
endfunction
