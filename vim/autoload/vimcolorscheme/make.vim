" The options for ":make".

" One word for the shell, which ":make" then leaves as it is.
function! s:word(text) abort
  " No backslash keeps ":make" from replacing $* and <cword>, but a pair of quotes inside them does.
  return escape(substitute(shellescape(a:text), '[$<`]', "&''", 'g'), "%#|\n")
endfunction

function! vimcolorscheme#make#program() abort
  let command = vimcolorscheme#command#find()
  let words = (empty(command) ? ['vimcolorscheme'] : command) + ['build']
  if exists('b:colortemplate_outdir')
    let words += ['--out', vimcolorscheme#outdir#of('')]
  endif
  return join(map(words, {_, word -> s:word(word)}) + ['%:p:S'])
endfunction

function! vimcolorscheme#make#error_format() abort
  " The quoted source comes first, since it may look like anything.
  let formats = ['%-C  %\d%# %#| %.%#', '%+C  hint: %.%#']
  for [prefix, severity] in [['%E', 'error'], ['%W', 'warning'], ['%-I', 'note']]
    let formats += [prefix .. 'vimcolorscheme: ' .. severity .. ': %m', prefix .. '%f:%l:%c: ' .. severity .. ': %m']
  endfor
  return join(formats + ['%-Gwrote %.%#'], ',')
endfunction
