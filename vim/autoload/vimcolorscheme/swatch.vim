" Highlight groups that draw text in a given color. Each is named for its color, so that all buffers can share them.

let s:LEAST_CONTRAST = 2.2
let s:BACKDROPS = {'dark': '#303030', 'light': '#bcbcbc'}
let s:swatches = {}

" A color that would vanish on the editor's page gets a gray behind it.
function! s:backdrop(color) abort
  if vimcolorscheme#color#contrast(a:color, vimcolorscheme#color#page()) >= s:LEAST_CONTRAST
    return ''
  endif
  let [dark, light] = [s:BACKDROPS.dark, s:BACKDROPS.light]
  return vimcolorscheme#color#contrast(a:color, dark) > vimcolorscheme#color#contrast(a:color, light) ? dark : light
endfunction

function! s:paint(group, swatch) abort
  let bg = empty(a:swatch.bg) ? s:backdrop(a:swatch.gui) : a:swatch.bg
  execute 'highlight' a:group 'guifg=' .. a:swatch.gui 'guibg=' .. (empty(bg) ? 'NONE' : bg)
  if has('nvim') || empty(&t_Co) || &t_Co >= 256
    let number = empty(bg) ? 'NONE' : vimcolorscheme#color#xterm(bg)
    execute 'highlight' a:group 'ctermfg=' .. a:swatch.xterm 'ctermbg=' .. number
  elseif !empty(a:swatch.ansi)
    let name = empty(bg) ? 'NONE' : bg ==# s:BACKDROPS.dark ? 'Black' : 'Gray'
    " The color's own name may be half typed.
    silent! execute 'highlight' a:group 'ctermfg=' .. a:swatch.ansi 'ctermbg=' .. name
  endif
endfunction

function! s:paint_all() abort
  for [group, swatch] in items(s:swatches)
    call s:paint(group, swatch)
  endfor
endfunction

" The group for a color from vimcolorscheme#color#read(), on the background `bg` unless that is ''.
function! vimcolorscheme#swatch#group(color, bg) abort
  let group = join(['colortemplateSwatch', a:color.gui[1:], a:color.xterm, a:color.ansi[:15], a:bg[1:]], '_')
  if !has_key(s:swatches, group)
    let s:swatches[group] = extend({'bg': a:bg}, a:color)
  endif
  call s:paint(group, s:swatches[group])
  return group
endfunction

augroup vimcolorscheme_swatch
  autocmd!
  autocmd ColorScheme,VimEnter * call s:paint_all()
  autocmd OptionSet background call s:paint_all()
augroup END
