" Runs the commands in the JSON file $ASK_REQUEST, and after each step records how the editor has set every group.
let s:request = json_decode(join(readfile($ASK_REQUEST), ''))
let s:styles = ['bold', 'italic', 'reverse', 'standout', 'underline', 'undercurl', 'underdouble', 'underdotted',
      \ 'underdashed', 'strikethrough', 'nocombine', 'altfont', 'dim', 'blink', 'conceal', 'overline']
let s:renamed = has('nvim') && !has('nvim-0.8')
      \ ? {'underdouble': 'underlineline', 'underdotted': 'underdot', 'underdashed': 'underdash'} : {}

" The listing of :highlight shows links, blend, and the styles that synIDattr() does not know in some editors.
function! s:Listing() abort
  let listing = {}
  for line in split(substitute(execute('highlight'), '\n\s\+', ' ', 'g'), "\n")
    let listing[matchstr(line, '^\S\+')] = line
  endfor
  return listing
endfunction

function! s:Group(name, listed) abort
  let id = hlID(a:name)
  let group = {'link': matchstr(a:listed, ' links to \zs\S\+'), 'blend': matchstr(a:listed, ' blend=\zs\d\+')}
  let group.ctermfont = matchstr(a:listed, ' ctermfont=\zs\d\+')
  let group.font = has('gui_running') ? matchstr(a:listed, ' font=\zs.\{-}\ze\( links to\|$\)') : ''
  let group.drawnAs = synIDtrans(id) == id ? '' : synIDattr(synIDtrans(id), 'name')
  for part in ['fg', 'bg', 'sp']
    let color = tolower(synIDattr(id, part . '#', 'gui'))
    let rgb = has('nvim') && color !=# '' ? nvim_get_color_by_name(color) : -1
    let group['gui' . part] = rgb < 0 ? color : printf('#%06x', rgb)
    let group['named' . part] = synIDattr(id, part, 'gui')
  endfor
  for part in has('nvim') ? ['fg', 'bg'] : ['fg', 'bg', 'ul']
    let group['cterm' . part] = substitute(synIDattr(id, part, 'cterm'), '^-1$', '', '')
  endfor
  for mode in ['gui', 'cterm', 'term']
    let set = split(matchstr(a:listed, ' ' . mode . '=\zs\S\+'), ',')
    let group[mode] = join(filter(copy(s:styles), {_, style -> index(set, get(s:renamed, style, style)) >= 0}), ',')
  endfor
  return filter(group, {_, value -> value !=# ''})
endfunction

" Neovim's groups for its expression parser. Plugins have names like these too.
let s:internal = filter(s:Listing(), {name -> name =~# '^Nvim'})

let s:answers = []
for s:step in s:request
  let s:errors = []
  for s:command in s:step
    try
      call extend(s:errors, filter(split(execute(s:command), "\n"), {_, line -> line =~# '^[EW]\d\+:'}))
    catch
      call add(s:errors, v:exception)
    endtry
  endfor
  call add(s:answers, {
        \ 'errors': s:errors,
        \ 'name': get(g:, 'colors_name', ''),
        \ 'background': &background,
        \ 'result': get(g:, 'result', ''),
        \ 'terminal': has('nvim')
        \   ? filter(map(range(16), {i -> get(g:, 'terminal_color_' . i, '')}), {_, color -> color !=# ''})
        \   : get(g:, 'terminal_ansi_colors', []),
        \ 'groups': map(filter(s:Listing(), {name -> !has_key(s:internal, name)}), {name, listed -> s:Group(name, listed)}),
        \ })
endfor
call writefile([json_encode(s:answers)], $ASK_REPLY)
qall!
