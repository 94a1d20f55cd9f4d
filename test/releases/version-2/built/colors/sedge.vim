highlight clear

if exists('syntax_on')
  syntax reset
endif

let g:colors_name = 'sedge'

let s:current_background = &background

if has('gui_running')
  let s:current_env = 'gui'
elseif !has('nvim') && has('termguicolors') && &termguicolors
  let s:current_env = 'truecolor'
else
  let s:current_env = '256'
endif

if s:current_background ==# 'dark'
  highlight Normal guifg=#e4e4e4 guibg=#1c1c1c ctermfg=254 ctermbg=234
  highlight Cursor guifg=#1c1c1c guibg=#e4e4e4
  highlight Statement guifg=#ffaf5f ctermfg=215 cterm=bold
  if has('nvim')
    highlight CursorLine guibg=#666666 gui=underline cterm=underline
    highlight Visual guifg=#d3d3d3 guibg=#575757 ctermfg=Black ctermbg=Gray
    highlight SpellLocal guisp=#00ffff gui=NONE ctermbg=Cyan cterm=NONE
    highlight CursorColumn guibg=#666666 ctermbg=DarkGray
    highlight CursorLineNr guifg=#ffff00 gui=underline ctermfg=Yellow cterm=underline
    highlight Search guifg=#000000 guibg=#ffff00
    highlight MatchParen guibg=#008b8b gui=NONE ctermbg=DarkCyan cterm=NONE
    highlight LineNr guifg=#ffff00 ctermfg=Yellow
    highlight SignColumn guifg=#00ffff guibg=#bebebe ctermfg=Cyan ctermbg=DarkGray
    highlight FoldColumn guifg=#00ffff guibg=#bebebe ctermfg=Cyan ctermbg=DarkGray
    highlight Folded guifg=#00ffff guibg=#a9a9a9 ctermfg=Cyan ctermbg=DarkGray
    highlight ColorColumn guibg=#8b0000 gui=NONE ctermbg=DarkRed cterm=NONE
    highlight SpecialKey guifg=#00ffff ctermfg=LightBlue
    highlight StatusLineTerm guifg=#1c1c1c guibg=#90ee90 gui=bold ctermfg=Black ctermbg=LightGreen cterm=bold
    highlight StatusLineTermNC guifg=#1c1c1c guibg=#90ee90 ctermfg=Black ctermbg=LightGreen
    highlight TabLine guibg=#a9a9a9 gui=underline ctermfg=White ctermbg=DarkGray cterm=underline
    highlight Pmenu guibg=#ff00ff gui=NONE ctermfg=Black ctermbg=Magenta cterm=NONE
    highlight PmenuSel guifg=NONE guibg=#a9a9a9 gui=NONE ctermfg=DarkGray ctermbg=Black cterm=NONE
    highlight PmenuThumb guibg=#ffffff ctermbg=White
    highlight Title guifg=#ff00ff gui=NONE ctermfg=LightMagenta cterm=NONE
    highlight Directory guifg=#00ffff ctermfg=LightCyan
    highlight MoreMsg guifg=#2e8b57 gui=NONE ctermfg=LightGreen cterm=NONE
    highlight Question guifg=#00ff00 gui=NONE ctermfg=LightGreen cterm=NONE
    highlight WarningMsg guifg=#ff0000 ctermfg=LightRed
    highlight DiffAdd guifg=NONE guibg=#00008b ctermfg=NONE ctermbg=DarkBlue
    highlight DiffChange guifg=NONE guibg=#8b008b ctermfg=NONE ctermbg=DarkMagenta
    highlight DiffDelete guifg=#0000ff guibg=#008b8b gui=NONE ctermfg=Blue ctermbg=DarkCyan cterm=NONE
    highlight SpellBad guisp=#ff0000 gui=NONE ctermbg=Red cterm=NONE
    highlight SpellCap guisp=#0000ff gui=NONE ctermbg=Blue cterm=NONE
    highlight SpellRare guisp=#ff00ff gui=NONE ctermbg=Magenta cterm=NONE
    highlight Added guifg=#32cd32
    highlight Comment guifg=#80a0ff ctermfg=Cyan
    highlight Constant guifg=#ffa0a0 ctermfg=Magenta
    highlight Identifier guifg=#40ffff gui=bold ctermfg=Cyan cterm=bold
    highlight PreProc guifg=#ff80ff ctermfg=LightBlue
    highlight Special guifg=#ffa500 ctermfg=LightRed
    highlight Underlined guifg=#80a0ff ctermfg=LightBlue
    highlight Ignore guifg=#1c1c1c ctermfg=Black
    highlight Error guifg=#ffffff guibg=#ff0000 ctermfg=White
    highlight Removed guifg=#ff0000
    if s:current_env ==# 'gui'
      highlight CursorLine gui=NONE
      highlight SpellLocal gui=undercurl
      highlight CursorLineNr gui=bold
      highlight Title gui=bold
      highlight MoreMsg gui=bold
      highlight Question gui=bold
      highlight DiffDelete gui=bold
      highlight SpellBad gui=undercurl
      highlight SpellCap gui=undercurl
      highlight SpellRare gui=undercurl
      highlight Identifier gui=NONE
    endif
  endif
else
  highlight Normal guifg=#1c1c1c guibg=#ffffd7 ctermfg=234 ctermbg=230
  highlight Cursor guifg=#ffffd7 guibg=#1c1c1c
  highlight Statement guifg=#af5f00 gui=NONE ctermfg=130 cterm=NONE term=NONE
  if has('nvim')
    highlight CursorLine guibg=#e5e5e5 gui=underline cterm=underline
    highlight Visual guifg=#000000 guibg=#d3d3d3 ctermfg=Black ctermbg=Gray
    highlight SpellLocal guisp=#008b8b gui=NONE ctermbg=Cyan cterm=NONE
    highlight CursorColumn guibg=#e5e5e5 ctermbg=LightGray
    highlight CursorLineNr guifg=#a52a2a gui=underline ctermfg=Brown cterm=underline
    highlight Search guifg=NONE guibg=#ffff00 ctermfg=NONE ctermbg=Yellow
    highlight MatchParen guibg=#00ffff gui=NONE ctermbg=Cyan cterm=NONE
    highlight LineNr guifg=#a52a2a ctermfg=Brown
    highlight SignColumn guifg=#00008b guibg=#bebebe ctermfg=DarkBlue ctermbg=Gray
    highlight FoldColumn guifg=#00008b guibg=#bebebe ctermfg=DarkBlue ctermbg=Gray
    highlight Folded guifg=#00008b guibg=#d3d3d3 ctermfg=DarkBlue ctermbg=Gray
    highlight ColorColumn guibg=#ff8b8b gui=NONE ctermbg=LightRed cterm=NONE
    highlight SpecialKey guifg=#0000ff ctermfg=DarkBlue
    highlight StatusLineTerm guifg=#ffffd7 guibg=#006400 gui=bold ctermfg=White ctermbg=DarkGreen cterm=bold
    highlight StatusLineTermNC guifg=#ffffd7 guibg=#006400 ctermfg=White ctermbg=DarkGreen
    highlight TabLine guibg=#d3d3d3 gui=underline ctermfg=Black ctermbg=LightGray cterm=underline
    highlight Pmenu guibg=#ff8bff gui=NONE ctermfg=Black ctermbg=LightMagenta cterm=NONE
    highlight PmenuSel guifg=NONE guibg=#bebebe gui=NONE ctermfg=Black ctermbg=LightGray cterm=NONE
    highlight PmenuThumb guibg=#000000 ctermbg=Black
    highlight Title guifg=#ff00ff gui=NONE ctermfg=DarkMagenta cterm=NONE
    highlight Directory guifg=#0000ff ctermfg=DarkBlue
    highlight MoreMsg guifg=#2e8b57 gui=NONE ctermfg=DarkGreen cterm=NONE
    highlight Question guifg=#2e8b57 gui=NONE ctermfg=DarkGreen cterm=NONE
    highlight WarningMsg guifg=#ff0000 ctermfg=DarkRed
    highlight DiffAdd guifg=NONE guibg=#add8e6 ctermfg=Black ctermbg=LightBlue
    highlight DiffChange guifg=NONE guibg=#ff8bff ctermfg=Black ctermbg=LightMagenta
    highlight DiffDelete guifg=#0000ff guibg=#e0ffff gui=NONE ctermfg=Blue ctermbg=LightCyan cterm=NONE
    highlight SpellBad guisp=#ff0000 gui=NONE ctermbg=LightRed cterm=NONE
    highlight SpellCap guisp=#0000ff gui=NONE ctermbg=LightBlue cterm=NONE
    highlight SpellRare guisp=#ff00ff gui=NONE ctermbg=LightMagenta cterm=NONE
    highlight Added guifg=#2e8b57
    highlight Comment guifg=#0000ff ctermfg=DarkBlue
    highlight Constant guifg=#ff00ff ctermfg=DarkRed
    highlight Identifier guifg=#008b8b ctermfg=DarkCyan
    highlight PreProc guifg=#6a0dad ctermfg=DarkMagenta
    highlight Special guifg=#6a5acd ctermfg=DarkMagenta
    highlight Underlined guifg=#6a5acd ctermfg=DarkMagenta
    highlight Ignore guifg=#ffffd7 ctermfg=White
    highlight Error guifg=#ffffff guibg=#ff0000 ctermbg=Red
    highlight Removed guifg=#ff0000 ctermfg=Red
    if s:current_env ==# 'gui'
      highlight CursorLine gui=NONE
      highlight SpellLocal gui=undercurl
      highlight CursorLineNr gui=bold
      highlight Title gui=bold
      highlight MoreMsg gui=bold
      highlight Question gui=bold
      highlight DiffDelete gui=bold
      highlight SpellBad gui=undercurl
      highlight SpellCap gui=undercurl
      highlight SpellRare gui=undercurl
    endif
  endif
endif

if has('nvim')
  highlight! link NormalFloat Pmenu
  highlight VisualNOS gui=NONE cterm=NONE
  highlight IncSearch gui=reverse cterm=reverse
  highlight! link CurSearch Search
  highlight LineNrAbove gui=NONE cterm=NONE
  highlight LineNrBelow gui=NONE cterm=NONE
  highlight NonText guifg=#0000ff gui=NONE ctermfg=Blue cterm=NONE
  highlight! link Whitespace SpecialKey
  highlight Conceal guifg=#d3d3d3 guibg=#a9a9a9 ctermfg=LightGray ctermbg=DarkGray
  highlight StatusLine guifg=NONE guibg=NONE gui=bold,reverse ctermfg=NONE ctermbg=NONE cterm=bold,reverse
  highlight StatusLineNC guifg=NONE guibg=NONE gui=reverse ctermfg=NONE ctermbg=NONE cterm=reverse
  highlight VertSplit gui=reverse cterm=reverse
  highlight! link WinBar StatusLine
  highlight! link WinBarNC StatusLineNC
  highlight! link WinSeparator VertSplit
  highlight TabLineFill gui=reverse cterm=reverse
  highlight TabLineSel gui=bold cterm=bold
  highlight! link PmenuMatch Pmenu
  highlight! link PmenuMatchSel PmenuSel
  highlight PmenuSbar guibg=#bebebe ctermbg=Gray
  highlight PmenuShadow guifg=#a9a9a9 guibg=#000000 ctermfg=DarkGray ctermbg=Black
  highlight WildMenu guifg=#000000 guibg=#ffff00 ctermfg=Black ctermbg=Yellow
  highlight ModeMsg guifg=NONE gui=bold ctermfg=NONE cterm=bold
  highlight ErrorMsg guifg=#ffffff guibg=#ff0000 ctermfg=White ctermbg=DarkRed
  highlight! link QuickFixLine Search
  highlight DiffText guifg=NONE guibg=#ff0000 gui=bold ctermfg=Black ctermbg=Red cterm=bold
  highlight! link String Constant
  highlight! link Function Identifier
  highlight! link Operator Statement
  highlight! link Delimiter Special
  highlight Todo guifg=#0000ff guibg=#ffff00 gui=NONE ctermfg=Black ctermbg=Yellow cterm=NONE
  highlight Changed guifg=#1e90ff ctermfg=Blue
endif

highlight! link Type Statement

if has('nvim-0.8')
  highlight! link @variable Identifier
endif

if has('nvim')
  if s:current_env ==# 'gui'
    highlight NonText gui=bold
  endif
endif
