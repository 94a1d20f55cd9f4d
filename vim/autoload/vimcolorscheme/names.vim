" Keeps the name of each color drawn in that color.

" A name starts a word, or follows the prefix that chooses one of its values, as in @guired.
let s:START = '\%(\<\|\%(@gui\|@\%(term\)\=\%(16\|256\)\)\@8<=\)'

function! s:define(spans) abort
  for group in b:vimcolorscheme_names.groups
    execute 'syntax clear' group
  endfor
  let groups = {}
  for [name, spans] in items(a:spans)
    for i in range(len(spans))
      let color = vimcolorscheme#color#read(spans[i].values)
      if empty(color)
        continue
      endif
      let group = vimcolorscheme#swatch#group(color, '')
      let groups[group] = 1
      let lines = '\%>' .. (spans[i].first - 1) .. 'l' .. (i + 1 < len(spans) ? '\%<' .. spans[i + 1].first .. 'l' : '')
      execute 'syntax match' group 'contained display' '/\%#=1\C' .. lines .. s:START .. name .. '\>/'
    endfor
  endfor
  call extend(b:vimcolorscheme_names, {'spans': a:spans, 'groups': keys(groups)})
  if !empty(groups)
    execute 'syntax cluster colortemplateSwatches contains=' .. join(keys(groups), ',')
  endif
endfunction

" `afresh` also looks again at the templates that may include this file.
function! s:update(afresh) abort
  if get(b:, 'current_syntax', '') !=# 'colortemplate' || !exists('b:vimcolorscheme_names')
    return
  endif
  if a:afresh
    let b:vimcolorscheme_names.start = vimcolorscheme#palette#at_include()
  endif
  let spans = vimcolorscheme#palette#spans(b:vimcolorscheme_names.start)
  if spans !=# b:vimcolorscheme_names.spans
    call s:define(spans)
  endif
endfunction

function! vimcolorscheme#names#follow() abort
  let b:vimcolorscheme_names = {'spans': {}, 'groups': [], 'start': {}}
  augroup vimcolorscheme_names
    autocmd! * <buffer>
    autocmd TextChanged,TextChangedI,InsertLeave <buffer> call s:update(0)
    autocmd BufEnter,BufWritePost <buffer> call s:update(1)
  augroup END
  call s:update(1)
endfunction
