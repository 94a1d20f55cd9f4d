highlight clear

if exists('syntax_on')
  syntax reset
endif

let g:colors_name = 'late'

let s:current_background = &background

if has('gui_running') || &termguicolors
  unlet g:colors_name
  set background=light
  highlight clear
  let g:colors_name = 'late'
endif
if s:current_background ==# 'dark'
  highlight Normal guifg=#101010 guibg=#f0f0e0 ctermfg=Black ctermbg=White
  highlight CursorColumn guibg=#666666
  highlight CursorLine guibg=#666666
  highlight CursorLineNr guifg=#ffff00
  highlight Visual guibg=#a9a9a9
  highlight Search guifg=#000000
  highlight MatchParen guibg=#008b8b
  highlight LineNr guifg=#ffff00
  highlight SignColumn guifg=#00ffff
  highlight FoldColumn guifg=#00ffff
  highlight Folded guifg=#00ffff guibg=#a9a9a9
  highlight ColorColumn guibg=#8b0000
  highlight SpecialKey guifg=#00ffff
  highlight StatusLineTerm guibg=#90ee90
  highlight StatusLineTermNC guibg=#90ee90
  highlight TabLine guibg=#a9a9a9
  highlight ToolbarButton guifg=#000000 guibg=#d3d3d3
  highlight ToolbarLine guibg=#7f7f7f
  highlight Pmenu guibg=#ff00ff
  highlight PmenuSel guibg=#a9a9a9
  highlight PmenuThumb guibg=#ffffff
  highlight Directory guifg=#00ffff
  highlight Question guifg=#00ff00
  highlight DiffAdd guibg=#00008b
  highlight DiffChange guibg=#8b008b
  highlight DiffDelete guibg=#008b8b
  highlight SpellBad ctermbg=Red
  highlight SpellCap ctermbg=Blue
  highlight SpellLocal guisp=#00ffff
  highlight SpellRare ctermbg=Magenta
  highlight Constant guifg=#ffa0a0
  highlight Identifier guifg=#40ffff cterm=bold
  highlight Statement guifg=#ffff60
  highlight PreProc guifg=#ff80ff
  highlight Type guifg=#60ff60
  highlight Special guifg=#ffa500
  highlight Underlined guifg=#80a0ff
else
  highlight Normal guifg=#101010 guibg=#f0f0e0 ctermfg=Black ctermbg=White
endif

highlight Comment guifg=#005f87 ctermfg=24
