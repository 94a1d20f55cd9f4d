set background=dark

highlight clear

if exists('syntax_on')
  syntax reset
endif

let g:colors_name = 'rush'

if has('gui_running')
  let s:current_env = 'gui'
elseif !has('nvim') && has('termguicolors') && &termguicolors
  let s:current_env = 'truecolor'
elseif has('nvim') || &t_Co >= 256
  let s:current_env = '256'
elseif &t_Co >= 16
  let s:current_env = '16'
elseif &t_Co >= 8
  let s:current_env = '8'
else
  let s:current_env = '0'
endif

highlight Normal guifg=#c8d0f0 guibg=#14182a gui=NONE ctermfg=189 ctermbg=234 cterm=NONE term=NONE
highlight NormalFloat guifg=NONE guibg=#20263e gui=NONE ctermfg=NONE ctermbg=235 cterm=NONE term=NONE
highlight Function guifg=#7cc0f4 guibg=NONE gui=bold ctermfg=111 ctermbg=NONE cterm=bold term=bold
highlight DiagnosticUnderlineError guifg=NONE guibg=NONE guisp=#f08ca8 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=undercurl term=undercurl
highlight GitSignsAdd guifg=#7cc0f4 guibg=NONE gui=NONE ctermfg=111 ctermbg=NONE cterm=NONE term=NONE

if has('nvim')
  highlight NormalFloat blend=10
  let g:terminal_color_0 = '#7cc0f4'
  let g:terminal_color_1 = '#f08ca8'
  let g:terminal_color_2 = '#7cc0f4'
  let g:terminal_color_3 = '#f08ca8'
  let g:terminal_color_4 = '#7cc0f4'
  let g:terminal_color_5 = '#f08ca8'
  let g:terminal_color_6 = '#7cc0f4'
  let g:terminal_color_7 = '#f08ca8'
  let g:terminal_color_8 = '#7cc0f4'
  let g:terminal_color_9 = '#f08ca8'
  let g:terminal_color_10 = '#7cc0f4'
  let g:terminal_color_11 = '#f08ca8'
  let g:terminal_color_12 = '#7cc0f4'
  let g:terminal_color_13 = '#f08ca8'
  let g:terminal_color_14 = '#7cc0f4'
  let g:terminal_color_15 = '#f08ca8'
else
  highlight Cursor guifg=#14182a guibg=#c8d0f0 gui=NONE ctermfg=234 ctermbg=189 cterm=NONE term=reverse
  highlight CursorColumn guifg=NONE guibg=#2c2e33 gui=NONE ctermfg=NONE ctermbg=236 cterm=NONE term=reverse
  highlight CursorLine guifg=NONE guibg=#2c2e33 gui=NONE ctermfg=NONE ctermbg=236 cterm=NONE term=underline
  highlight CursorLineNr guifg=NONE guibg=NONE gui=bold ctermfg=NONE ctermbg=NONE cterm=bold term=bold
  highlight lCursor guifg=#14182a guibg=#c8d0f0 gui=NONE ctermfg=234 ctermbg=189 cterm=NONE term=reverse
  highlight Visual guifg=NONE guibg=#4f5258 gui=NONE ctermfg=NONE ctermbg=239 cterm=NONE term=reverse
  highlight! link VisualNOS Visual
  highlight Search guifg=#eef1f8 guibg=#6b5300 gui=NONE ctermfg=255 ctermbg=94 cterm=NONE term=reverse
  highlight! link IncSearch CurSearch
  highlight CurSearch guifg=#07080d guibg=#fce094 gui=NONE ctermfg=232 ctermbg=222 cterm=NONE term=reverse,bold
  highlight MatchParen guifg=NONE guibg=#4f5258 gui=bold ctermfg=NONE ctermbg=239 cterm=bold term=bold,underline
  highlight LineNr guifg=#4f5258 guibg=NONE gui=NONE ctermfg=239 ctermbg=NONE cterm=NONE term=NONE
  highlight! link LineNrAbove LineNr
  highlight! link LineNrBelow LineNr
  highlight SignColumn guifg=#4f5258 guibg=NONE gui=NONE ctermfg=239 ctermbg=NONE cterm=NONE term=NONE
  highlight! link FoldColumn SignColumn
  highlight Folded guifg=#9b9ea4 guibg=#07080d gui=NONE ctermfg=247 ctermbg=232 cterm=NONE term=bold
  highlight ColorColumn guifg=NONE guibg=#4f5258 gui=NONE ctermfg=NONE ctermbg=239 cterm=NONE term=reverse
  highlight NonText guifg=#4f5258 guibg=NONE gui=NONE ctermfg=239 ctermbg=NONE cterm=NONE term=NONE
  highlight! link SpecialKey Special
  highlight Conceal guifg=#4f5258 guibg=NONE gui=NONE ctermfg=239 ctermbg=NONE cterm=NONE term=NONE
  highlight StatusLine guifg=#e0e2ea guibg=#4f5258 gui=NONE ctermfg=254 ctermbg=239 cterm=NONE term=reverse,bold
  highlight StatusLineNC guifg=#c4c6cd guibg=#2c2e33 gui=NONE ctermfg=251 ctermbg=236 cterm=NONE term=reverse
  highlight! link StatusLineTerm StatusLine
  highlight! link StatusLineTermNC StatusLineNC
  highlight! link VertSplit WinSeparator
  highlight! link WinSeparator Normal
  highlight! link TabLine StatusLineNC
  highlight! link TabLineFill TabLine
  highlight! link ToolbarButton TabLineSel
  highlight! link ToolbarLine TabLineFill
  highlight Pmenu guifg=NONE guibg=#2c2e33 gui=NONE ctermfg=NONE ctermbg=236 cterm=NONE term=reverse
  highlight PmenuMatch guifg=NONE guibg=NONE gui=bold ctermfg=NONE ctermbg=NONE cterm=bold term=bold
  highlight PmenuMatchSel guifg=NONE guibg=NONE gui=bold ctermfg=NONE ctermbg=NONE cterm=bold term=bold
  highlight! link PmenuSbar Pmenu
  highlight PmenuSel guifg=NONE guibg=NONE gui=reverse ctermfg=NONE ctermbg=NONE cterm=reverse term=reverse,bold
  highlight! link PmenuShadow FloatShadow
  highlight PmenuThumb guifg=NONE guibg=#4f5258 gui=NONE ctermfg=NONE ctermbg=239 cterm=NONE term=NONE
  highlight! link WildMenu PmenuSel
  highlight Title guifg=#e0e2ea guibg=NONE gui=bold ctermfg=254 ctermbg=NONE cterm=bold term=bold
  highlight Directory guifg=#8cf8f7 guibg=NONE gui=NONE ctermfg=123 ctermbg=NONE cterm=NONE term=bold
  highlight ModeMsg guifg=#b3f6c0 guibg=NONE gui=NONE ctermfg=158 ctermbg=NONE cterm=NONE term=NONE
  highlight MoreMsg guifg=#8cf8f7 guibg=NONE gui=NONE ctermfg=123 ctermbg=NONE cterm=NONE term=bold
  highlight Question guifg=#8cf8f7 guibg=NONE gui=NONE ctermfg=123 ctermbg=NONE cterm=NONE term=bold
  highlight WarningMsg guifg=#fce094 guibg=NONE gui=NONE ctermfg=222 ctermbg=NONE cterm=NONE term=bold
  highlight ErrorMsg guifg=#ffc0b9 guibg=NONE gui=NONE ctermfg=217 ctermbg=NONE cterm=NONE term=reverse,bold
  highlight QuickFixLine guifg=#8cf8f7 guibg=NONE gui=NONE ctermfg=123 ctermbg=NONE cterm=NONE term=reverse
  highlight DiffAdd guifg=#eef1f8 guibg=#005523 gui=NONE ctermfg=255 ctermbg=22 cterm=NONE term=reverse
  highlight DiffChange guifg=#eef1f8 guibg=#4f5258 gui=NONE ctermfg=255 ctermbg=239 cterm=NONE term=underline
  highlight DiffDelete guifg=#ffc0b9 guibg=NONE gui=bold ctermfg=217 ctermbg=NONE cterm=bold term=bold
  highlight DiffText guifg=#eef1f8 guibg=#007373 gui=NONE ctermfg=255 ctermbg=23 cterm=NONE term=reverse,bold
  highlight SpellBad guifg=NONE guibg=NONE guisp=#ffc0b9 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=undercurl term=undercurl
  highlight SpellCap guifg=NONE guibg=NONE guisp=#fce094 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=undercurl term=undercurl
  highlight SpellLocal guifg=NONE guibg=NONE guisp=#b3f6c0 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=undercurl term=undercurl
  highlight SpellRare guifg=NONE guibg=NONE guisp=#8cf8f7 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=undercurl term=undercurl
  highlight FloatShadow guifg=NONE guibg=#4f5258 gui=NONE ctermfg=NONE ctermbg=239 cterm=NONE term=reverse
  highlight Comment guifg=#9b9ea4 guibg=NONE gui=NONE ctermfg=247 ctermbg=NONE cterm=NONE term=bold
  highlight Constant guifg=#e0e2ea guibg=NONE gui=NONE ctermfg=254 ctermbg=NONE cterm=NONE term=NONE
  highlight String guifg=#b3f6c0 guibg=NONE gui=NONE ctermfg=158 ctermbg=NONE cterm=NONE term=NONE
  highlight Identifier guifg=#a6dbff guibg=NONE gui=NONE ctermfg=153 ctermbg=NONE cterm=NONE term=NONE
  highlight Statement guifg=#e0e2ea guibg=NONE gui=bold ctermfg=254 ctermbg=NONE cterm=bold term=bold
  highlight Operator guifg=#e0e2ea guibg=NONE gui=NONE ctermfg=254 ctermbg=NONE cterm=NONE term=NONE
  highlight PreProc guifg=#e0e2ea guibg=NONE gui=NONE ctermfg=254 ctermbg=NONE cterm=NONE term=NONE
  highlight Type guifg=#e0e2ea guibg=NONE gui=NONE ctermfg=254 ctermbg=NONE cterm=NONE term=NONE
  highlight Special guifg=#8cf8f7 guibg=NONE gui=NONE ctermfg=123 ctermbg=NONE cterm=NONE term=NONE
  highlight Delimiter guifg=#e0e2ea guibg=NONE gui=NONE ctermfg=254 ctermbg=NONE cterm=NONE term=NONE
  highlight Underlined guifg=NONE guibg=NONE gui=underline ctermfg=NONE ctermbg=NONE cterm=underline term=underline
  highlight! link Ignore Normal
  highlight Error guifg=#eef1f8 guibg=#590008 gui=NONE ctermfg=255 ctermbg=52 cterm=NONE term=reverse,bold
  highlight Todo guifg=#e0e2ea guibg=NONE gui=bold ctermfg=254 ctermbg=NONE cterm=bold term=bold,reverse
  highlight Added guifg=#b3f6c0 guibg=NONE gui=NONE ctermfg=158 ctermbg=NONE cterm=NONE term=NONE
  highlight Changed guifg=#8cf8f7 guibg=NONE gui=NONE ctermfg=123 ctermbg=NONE cterm=NONE term=NONE
  highlight Removed guifg=#ffc0b9 guibg=NONE gui=NONE ctermfg=217 ctermbg=NONE cterm=NONE term=NONE
  if !has('nvim') && has('patch-8.2.0863')
    highlight SpellBad ctermul=217
    highlight SpellCap ctermul=222
    highlight SpellLocal ctermul=158
    highlight SpellRare ctermul=123
  endif
endif

if !has('nvim') && has('patch-8.2.0863')
  highlight DiagnosticUnderlineError ctermul=211
endif

if has('nvim-0.8')
  highlight @variable.builtin guifg=#f08ca8 guibg=NONE gui=italic ctermfg=211 ctermbg=NONE cterm=italic
  highlight! link @lsp.type.method Function
endif

if !has('nvim')
  let g:terminal_ansi_colors = ['#7cc0f4', '#f08ca8', '#7cc0f4', '#f08ca8', '#7cc0f4', '#f08ca8', '#7cc0f4', '#f08ca8', '#7cc0f4', '#f08ca8', '#7cc0f4', '#f08ca8', '#7cc0f4', '#f08ca8', '#7cc0f4', '#f08ca8']
endif

if s:current_env ==# '16' || s:current_env ==# '8'
  highlight Normal ctermfg=LightGray ctermbg=Black
  highlight NormalFloat ctermbg=NONE
endif

if !has('nvim')
  if s:current_env ==# '16' || s:current_env ==# '8'
    highlight Cursor ctermfg=Black ctermbg=LightGray
    highlight CursorColumn ctermbg=NONE cterm=reverse
    highlight CursorLine ctermbg=NONE cterm=underline
    highlight lCursor ctermfg=Black ctermbg=LightGray
    highlight Search ctermfg=Black ctermbg=DarkYellow
    highlight DiffAdd ctermfg=Black ctermbg=DarkGreen
    highlight DiffText ctermfg=Black ctermbg=DarkCyan
    highlight Constant ctermfg=LightGray
    highlight Operator ctermfg=LightGray
    highlight PreProc ctermfg=LightGray
    highlight Type ctermfg=LightGray
    highlight Delimiter ctermfg=LightGray
  endif
  if s:current_env ==# '16'
    highlight Visual ctermfg=White ctermbg=DarkGray
    highlight CurSearch ctermfg=Black ctermbg=Yellow
    highlight MatchParen ctermfg=White ctermbg=DarkGray
    highlight LineNr ctermfg=DarkGray
    highlight SignColumn ctermfg=DarkGray
    highlight Folded ctermfg=DarkGray ctermbg=NONE cterm=bold
    highlight ColorColumn ctermbg=DarkGray
    highlight NonText ctermfg=DarkGray
    highlight Conceal ctermfg=DarkGray
    highlight StatusLine ctermfg=LightGray ctermbg=DarkGray cterm=bold
    highlight StatusLineNC ctermfg=LightGray ctermbg=DarkGray
    highlight Pmenu ctermbg=DarkGray
    highlight PmenuThumb ctermbg=DarkGray cterm=reverse,bold
    highlight Title ctermfg=LightGray
    highlight Directory ctermfg=Cyan
    highlight ModeMsg ctermfg=Green
    highlight MoreMsg ctermfg=Cyan
    highlight Question ctermfg=Cyan
    highlight WarningMsg ctermfg=Yellow
    highlight ErrorMsg ctermfg=Red
    highlight QuickFixLine ctermfg=Cyan
    highlight DiffChange ctermfg=White ctermbg=DarkGray
    highlight DiffDelete ctermfg=Red
    highlight FloatShadow ctermbg=DarkGray
    highlight Comment ctermfg=DarkGray
    highlight String ctermfg=Green
    highlight Identifier ctermfg=Blue
    highlight Statement ctermfg=LightGray
    highlight Special ctermfg=Cyan
    highlight Error ctermfg=White ctermbg=DarkRed
    highlight Todo ctermfg=LightGray
    highlight Added ctermfg=Green
    highlight Changed ctermfg=Cyan
    highlight Removed ctermfg=Red
  elseif s:current_env ==# '8'
    highlight Visual ctermbg=NONE cterm=reverse
    highlight CurSearch ctermfg=Black ctermbg=DarkYellow cterm=underline
    highlight MatchParen ctermbg=NONE cterm=bold,underline
    highlight LineNr ctermfg=LightGray
    highlight SignColumn ctermfg=LightGray
    highlight Folded ctermfg=LightGray ctermbg=NONE cterm=bold
    highlight ColorColumn ctermbg=NONE cterm=reverse
    highlight NonText ctermfg=LightGray
    highlight Conceal ctermfg=LightGray
    highlight StatusLine ctermfg=LightGray ctermbg=NONE cterm=reverse,bold
    highlight StatusLineNC ctermfg=LightGray ctermbg=NONE cterm=reverse
    highlight Pmenu ctermbg=NONE cterm=reverse
    highlight PmenuThumb ctermbg=NONE
    highlight Title ctermfg=LightGray cterm=bold
    highlight Directory ctermfg=DarkCyan
    highlight ModeMsg ctermfg=DarkGreen
    highlight MoreMsg ctermfg=DarkCyan
    highlight Question ctermfg=DarkCyan
    highlight WarningMsg ctermfg=DarkYellow
    highlight ErrorMsg ctermfg=DarkRed
    highlight QuickFixLine ctermfg=DarkCyan
    highlight DiffChange ctermfg=LightGray ctermbg=NONE cterm=underline
    highlight DiffDelete ctermfg=DarkRed cterm=bold
    highlight FloatShadow ctermbg=NONE
    highlight Comment ctermfg=LightGray cterm=bold
    highlight String ctermfg=DarkGreen
    highlight Identifier ctermfg=DarkBlue cterm=bold
    highlight Statement ctermfg=LightGray cterm=bold
    highlight Special ctermfg=DarkCyan
    highlight Error ctermfg=LightGray ctermbg=DarkRed
    highlight Todo ctermfg=LightGray cterm=bold
    highlight Added ctermfg=DarkGreen
    highlight Changed ctermfg=DarkCyan
    highlight Removed ctermfg=DarkRed
  endif
  if s:current_env ==# '16' || s:current_env ==# '8'
    if !has('nvim') && has('patch-8.2.0863')
      highlight SpellBad ctermul=NONE
      highlight SpellCap ctermul=NONE
      highlight SpellLocal ctermul=NONE
      highlight SpellRare ctermul=NONE
    endif
  endif
endif

if s:current_env ==# '16'
  highlight Function ctermfg=Blue
  highlight GitSignsAdd ctermfg=Blue
elseif s:current_env ==# '8'
  highlight Function ctermfg=DarkBlue cterm=bold
  highlight GitSignsAdd ctermfg=DarkBlue cterm=bold
endif

if s:current_env ==# '16' || s:current_env ==# '8'
  if !has('nvim') && has('patch-8.2.0863')
    highlight DiagnosticUnderlineError ctermul=NONE
  endif
endif
