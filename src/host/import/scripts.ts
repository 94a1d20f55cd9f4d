// The Vim script that asks an editor for its groups. All that varies reaches it as JSON, and never as code.

export const SHIM_NAME = 'vimcolorscheme_import'

/** Going through `:colorscheme` keeps a scheme that sets 'background' from being loaded again in the middle. */
export const SHIM = "execute 'source' fnameescape(g:vimcolorscheme_request.file)\n"

export const SETUP = String.raw`
let g:vimcolorscheme_request = json_decode(join(readfile($VIMCOLORSCHEME_REQUEST), ''))
set nomore

function! VimcolorschemeGroups() abort
  let text = execute('highlight')
  let named = {}
  for line in filter(split(substitute(text, '\n\s\+', ' ', 'g'), "\n"), 'v:val =~# " gui..=[^#]"')
    let name = matchstr(line, '^\S\+')
    for part in ['fg', 'bg', 'sp']
      let color = synIDattr(hlID(name), part . '#', 'gui')
      let rgb = has('nvim') ? nvim_get_color_by_name(color) : -1
      let named[name . ' gui' . part] = rgb < 0 ? color : printf('#%06x', rgb)
    endfor
  endfor
  return {'text': text, 'named': named}
endfunction

function! VimcolorschemeEnter(environment, background) abort
  let direct = type(a:environment) == v:t_string
  if !has('nvim')
    let &t_Co = direct ? '256' : string(a:environment)
  endif
  let &termguicolors = direct
  let &background = a:background
endfunction

function! VimcolorschemeReply(reply) abort
  call writefile([json_encode(a:reply)], g:vimcolorscheme_request.reply)
  qall!
endfunction
`

export const BEFORE_LOADING = String.raw`
call VimcolorschemeEnter(g:vimcolorscheme_request.environment, g:vimcolorscheme_request.background)
let &runtimepath = join(map(copy(g:vimcolorscheme_request.folders), 'escape(v:val, ",")') + [$VIMRUNTIME], ',')
call extend(g:, g:vimcolorscheme_request.globals)
syntax on
`

/** A scheme may leave some groups to an autocommand for its own name, which the shim's name did not match. */
export const ANNOUNCE = String.raw`
let s:name = get(g:, 'colors_name', '')
if type(s:name) == v:t_string && s:name =~# '^[[:alnum:]_.+-]\+$' && exists('#ColorScheme#' . s:name)
  execute 'doautocmd <nomodeline> ColorScheme' s:name
endif
`

export const AFTER_LOADING = String.raw`
call VimcolorschemeReply({
  \ 'name': string(get(g:, 'colors_name', '')),
  \ 'background': &background,
  \ 'errors': filter(split(execute('messages'), "\n"), 'v:val =~# "\\<[EW]\\d\\+:"'),
  \ 'terminal': map(range(16), has('nvim') ? 'string(get(g:, "terminal_color_" . v:val))' : 'string(get(get(g:, "terminal_ansi_colors", []), v:val))'),
  \ 'groups': VimcolorschemeGroups(),
  \ })
`

export const DEFAULTS = String.raw`
let s:all = {}
syntax on
for s:environment in g:vimcolorscheme_request.environments
  for s:background in ['dark', 'light']
    call VimcolorschemeEnter(s:environment, s:background)
    highlight clear
    syntax reset
    let s:all[join([s:environment, s:background, s:background])] = VimcolorschemeGroups()
    let &background = s:background ==# 'dark' ? 'light' : 'dark'
    let s:all[join([s:environment, s:background, &background])] = VimcolorschemeGroups()
  endfor
endfor
call VimcolorschemeReply(s:all)
`

export const RUNTIME_PATH = "call VimcolorschemeReply(split(&runtimepath, ','))\n"
