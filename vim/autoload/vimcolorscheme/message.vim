function! vimcolorscheme#message#say(text) abort
  " A redraw that is still due would wipe the message.
  redraw
  echomsg a:text
endfunction

function! vimcolorscheme#message#error(text) abort
  echohl ErrorMsg
  call vimcolorscheme#message#say(a:text)
  echohl None
endfunction
