" Works out which color each name stands for, on each line of the current buffer.

let s:BACKGROUNDS = ['dark', 'light']

" A reading goes through a template and its includes, and is `done` once it comes to the file `until`.
function! s:new_reading(folder, until) abort
  let colors = {'dark': {}, 'light': {}}
  return {'folder': a:folder, 'until': a:until, 'done': 0, 'section': 'any', 'colors': colors, 'seen': {}}
endfunction

function! s:backgrounds(section) abort
  return index(s:BACKGROUNDS, a:section) < 0 ? s:BACKGROUNDS : [a:section]
endfunction

function! s:read_file(reading, path) abort
  " Each file counts once for each section, so a cycle ends.
  let key = a:reading.section .. ' ' .. a:path
  if a:path ==# a:reading.until
    let a:reading.done = 1
  elseif !has_key(a:reading.seen, key)
    let a:reading.seen[key] = 1
    for directive in vimcolorscheme#template#directives_in(a:path)
      call s:apply(a:reading, directive, fnamemodify(a:path, ':h'))
    endfor
  endif
endfunction

function! s:apply(reading, directive, folder) abort
  if a:reading.done
    return
  elseif a:directive.key ==# 'background'
    let a:reading.section = tolower(matchstr(a:directive.value, '^\a*'))
  elseif a:directive.key ==# 'include'
    let path = vimcolorscheme#template#included(a:directive.value, [a:folder, a:reading.folder])
    if !empty(path)
      call s:read_file(a:reading, path)
    endif
  elseif a:directive.value =~# '^\h'
    let [name, values] = matchlist(a:directive.value, '\v^(\w+)\s*(.*)')[1:2]
    for background in s:backgrounds(a:reading.section)
      let a:reading.colors[background][name] = values
    endfor
  endif
endfunction

" The reading of the first template in this folder that includes the current file, up to that point, or else {}.
function! vimcolorscheme#palette#at_include() abort
  let [folder, path] = [vimcolorscheme#template#folder(), vimcolorscheme#template#path()]
  for template in empty(path) || vimcolorscheme#template#is_whole(path) ? [] : vimcolorscheme#template#all_in(folder)
    let reading = s:new_reading(folder, path)
    call s:read_file(reading, template)
    if reading.done
      return extend(reading, {'until': '', 'done': 0, 'seen': {}})
    endif
  endfor
  return {}
endfunction

" Adds the colors that are in force now to `spans`, from the line `first` on.
function! s:close_section(spans, reading, first) abort
  let colors = {}
  for background in s:backgrounds(a:reading.section)
    call extend(colors, a:reading.colors[background], 'keep')
  endfor
  for [name, values] in items(colors)
    let earlier = get(a:spans, name, [])
    if empty(earlier) || earlier[-1].values !=# values
      let a:spans[name] = earlier + [{'first': a:first, 'values': values}]
    endif
  endfor
endfunction

" For each name, its spans in order: the `first` line of each, and the `values` that follow the name in its directive.
" `start` is what vimcolorscheme#palette#at_include() gave.
function! vimcolorscheme#palette#spans(start) abort
  let folder = vimcolorscheme#template#folder()
  let reading = empty(a:start) ? s:new_reading(folder, '') : deepcopy(a:start)
  let [spans, first] = [{}, 1]
  for directive in vimcolorscheme#template#directives(getline(1, '$'))
    " An included file may set the background too.
    if directive.key !=# 'color'
      call s:close_section(spans, reading, first)
    endif
    let section = reading.section
    call s:apply(reading, directive, folder)
    let first = reading.section ==# section ? first : directive.line
  endfor
  call s:close_section(spans, reading, first)
  return spans
endfunction
