// The Vim script that asks an editor for its groups. All that varies reaches it as JSON, and never as code.
import { STYLES } from '../../scheme/styles.js'

export const SHIM_NAME = 'vimcolorscheme_import'

/** Going through `:colorscheme` keeps a scheme that sets 'background' from being loaded again in the middle. */
export const SHIM = "execute 'source' fnameescape(g:vimcolorscheme_request.file)\n"

export const SETUP = String.raw`
let g:vimcolorscheme_request = json_decode(join(readfile($VIMCOLORSCHEME_REQUEST), ''))
let s:styles = ${JSON.stringify(STYLES)}
let s:renamed = {'underlineline': 'underdouble', 'underdot': 'underdotted', 'underdash': 'underdashed'}
set nomore

function! s:Group(listed) abort
  let name = matchstr(a:listed, '^\S\+')
  let id = hlID(name)
  let group = {'name': name, 'link': matchstr(a:listed, ' links to \zs\S\+'), 'blend': matchstr(a:listed, ' blend=\zs\d\+')}
  let follows = {}
  for part in ['fg', 'bg', 'sp']
    let named = matchstr(a:listed, ' gui' . part . '=\zs\S\+')
    if named ==# '' | continue | endif
    let color = tolower(synIDattr(id, part . '#', 'gui'))
    let rgb = has('nvim') ? nvim_get_color_by_name(color) : -1
    let group['gui' . part] = rgb < 0 ? matchstr(color, '^#\x\{6}$') : printf('#%06x', rgb)
    if named =~? '^\%(fg\|bg\|foreground\|background\)$'
      let follows['gui' . part] = named =~? '^f' ? 'fg' : 'bg'
    endif
  endfor
  for part in ['fg', 'bg', 'ul']
    let group['cterm' . part] = matchstr(a:listed, ' cterm' . part . '=\zs\d\+')
  endfor
  for mode in ['gui', 'cterm', 'term']
    let set = split(matchstr(a:listed, ' ' . mode . '=\zs\S\+'), ',')
    if empty(set) | continue | endif
    call map(set, 'get(s:renamed, v:val, v:val)')
    let group[mode] = join(filter(copy(s:styles), 'index(set, v:val) >= 0'), ',')
  endfor
  return extend(filter(group, 'v:val !=# ""'), {'follows': follows})
endfunction

function! VimcolorschemeGroups() abort
  let listing = split(substitute(execute('highlight'), '\n\s\+', ' ', 'g'), "\n")
  return map(filter(listing, 'v:val !~# "^Nvim\\u"'), 's:Group(v:val)')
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
