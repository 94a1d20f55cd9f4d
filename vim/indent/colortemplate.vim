if exists('b:did_indent') || vimcolorscheme#peer#is_installed()
  finish
endif
let b:did_indent = 1

setlocal autoindent indentexpr=vimcolorscheme#indent#of(v:lnum)
setlocal indentkeys=!^F,o,O,0/,0+,<:>,0=#else,0=#endif

let b:undo_indent = 'setlocal autoindent< indentexpr< indentkeys<'
