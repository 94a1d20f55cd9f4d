" What :ColortemplateStats shows: each color in itself, and each pair as text on its background.
if exists('b:current_syntax')
  finish
endif

syntax match vimcolorschemeHeading /^\S.*/
highlight default link vimcolorschemeHeading Title

function! s:draw(text, fg, bg) abort
  execute 'syntax match' vimcolorscheme#swatch#group(vimcolorscheme#color#read(a:fg), a:bg) '/' .. a:text .. '/'
endfunction

for s:line in getline(1, '$')
  let s:pair = matchlist(s:line, '\v^ +\zs(#\x{6}) +(#\x{6})\ze +\d+\.')
  if !empty(s:pair)
    call s:draw('^ \+\zs' .. s:pair[0], s:pair[1], s:pair[2])
  else
    for s:color in filter(split(s:line), {_, word -> word =~# '^#\x\{6}$'})
      call s:draw(s:color, s:color, '')
    endfor
  endif
endfor

let b:current_syntax = 'vimcolorscheme-stats'
