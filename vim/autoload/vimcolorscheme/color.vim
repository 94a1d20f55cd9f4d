" Reads and measures colors. A color is '#rrggbb'.

let s:CUBE_LEVELS = [0, 95, 135, 175, 215, 255]
let s:VALUES = '\v\c^(#\w+|rgb\s*\([^)]*\)|"[^"]*"|\a\w*%(\s+\a\w*)*)\s*(\d*)\~?\s*(\w*)'

function! s:channels(color) abort
  return map([1, 3, 5], {_, start -> str2nr(strpart(a:color, start, 2), 16)})
endfunction

function! s:named(name) abort
  if has('nvim')
    let number = nvim_get_color_by_name(a:name)
    return number < 0 ? '' : printf('#%06x', number)
  endif
  " Vim loads its list of names only when it needs one itself.
  if !has_key(v:colornames, 'snow')
    runtime colors/lists/default.vim
  endif
  return tolower(get(v:colornames, a:name, ''))
endfunction

" The color that a template spells in this way, or else ''.
function! s:parse(text) abort
  let text = tolower(substitute(a:text, '["[:blank:]]', '', 'g'))
  if text =~# '\v^#%(\x{3}){1,2}$'
    return len(text) == 7 ? text : substitute(text, '\x', '&&', 'g')
  elseif text =~# '\v^rgb\(\d+,\d+,\d+\)$'
    let channels = map(split(text[4:-2], ','), {_, digits -> str2nr(digits)})
    return max(channels) > 255 ? '' : call('printf', ['#%02x%02x%02x'] + channels)
  endif
  return text =~# '^\a\w*$' ? s:named(text) : ''
endfunction

" What follows the name in a Color directive, as `gui`, `xterm` and `ansi`, or {} if it is no color.
function! vimcolorscheme#color#read(values) abort
  let [gui, xterm, ansi] = (matchlist(a:values, s:VALUES) + ['', '', '', ''])[1:3]
  let color = s:parse(gui)
  if empty(color)
    return {}
  endif
  let number = empty(xterm) || str2nr(xterm) > 255 ? vimcolorscheme#color#xterm(color) : str2nr(xterm)
  return {'gui': color, 'xterm': number, 'ansi': ansi}
endfunction

function! s:distance(channels, others) abort
  let [red, green, blue] = map(copy(a:channels), {i, value -> value - a:others[i]})
  return red * red + green * green + blue * blue
endfunction

" A near one of xterm's colors 16 to 255. The compiler measures more finely, and may choose its neighbor.
function! vimcolorscheme#color#xterm(color) abort
  let channels = s:channels(a:color)
  let steps = map(copy(channels), {_, value -> value < 48 ? 0 : max([1, (value - 35) / 40])})
  let gray = min([23, max([0, ((channels[0] + channels[1] + channels[2]) / 3 - 3) / 10])])
  let in_cube = map(copy(steps), {_, step -> s:CUBE_LEVELS[step]})
  if s:distance(channels, repeat([8 + 10 * gray], 3)) < s:distance(channels, in_cube)
    return 232 + gray
  endif
  return 16 + 36 * steps[0] + 6 * steps[1] + steps[2]
endfunction

function! s:luminance(color) abort
  let [red, green, blue] = map(s:channels(a:color), {_, value -> pow(value / 255.0, 2.2)})
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
endfunction

" Close to WCAG's ratio.
function! vimcolorscheme#color#contrast(one, other) abort
  let ratio = (s:luminance(a:one) + 0.05) / (s:luminance(a:other) + 0.05)
  return ratio < 1 ? 1 / ratio : ratio
endfunction

" The color of the editor's own page, or a guess at it.
function! vimcolorscheme#color#page() abort
  let color = s:parse(synIDattr(synIDtrans(hlID('Normal')), 'bg', 'gui'))
  return !empty(color) ? color : &background ==# 'dark' ? '#121212' : '#ffffff'
endfunction
