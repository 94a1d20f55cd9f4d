set background=light

highlight clear

if exists('syntax_on')
  syntax reset
endif

let g:colors_name = 'tide-low'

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

let s:transparent = get(g:, 'tide_transparent', 0)
let s:italics = get(g:, 'tide_italics', 1)
let s:dim_inactive = get(g:, 'tide_dim_inactive', 0)
let s:comment_style = get(g:, 'tide_comment_style', 'default')
let s:keyword_style = get(g:, 'tide_keyword_style', 'default')
let s:function_style = get(g:, 'tide_function_style', 'default')
let s:type_style = get(g:, 'tide_type_style', 'default')
let s:string_style = get(g:, 'tide_string_style', 'default')
let s:variable_style = get(g:, 'tide_variable_style', 'default')

if has('nvim')
  let g:terminal_color_0 = '#28303a'
  let g:terminal_color_1 = '#a82828'
  let g:terminal_color_2 = '#00701b'
  let g:terminal_color_3 = '#775e00'
  let g:terminal_color_4 = '#195fbf'
  let g:terminal_color_5 = '#8344ac'
  let g:terminal_color_6 = '#006e72'
  let g:terminal_color_7 = '#a8acad'
  let g:terminal_color_8 = '#6b6e6f'
  let g:terminal_color_9 = '#930d16'
  let g:terminal_color_10 = '#005c15'
  let g:terminal_color_11 = '#634e00'
  let g:terminal_color_12 = '#004daa'
  let g:terminal_color_13 = '#713199'
  let g:terminal_color_14 = '#005b5f'
  let g:terminal_color_15 = '#e7e2d6'
else
  let g:terminal_ansi_colors = ['#28303a', '#a82828', '#00701b', '#775e00', '#195fbf', '#8344ac', '#006e72', '#a8acad', '#6b6e6f', '#930d16', '#005c15', '#634e00', '#004daa', '#713199', '#005b5f', '#e7e2d6']
endif

highlight Normal guifg=#28303a guibg=#f6f2e8 gui=NONE ctermfg=236 ctermbg=255 cterm=NONE term=NONE
highlight Terminal guifg=#28303a guibg=#f6f2e8 gui=NONE ctermfg=236 ctermbg=255 cterm=NONE term=NONE
highlight Cursor guifg=#f6f2e8 guibg=#28303a gui=NONE ctermfg=255 ctermbg=236 cterm=NONE term=reverse
highlight CursorLine guifg=NONE guibg=#e7e2d6 gui=NONE ctermfg=NONE ctermbg=230 cterm=NONE term=underline
highlight CursorColumn guifg=NONE guibg=#e7e2d6 gui=NONE ctermfg=NONE ctermbg=230 cterm=NONE term=reverse
highlight ColorColumn guifg=NONE guibg=#e7e2d6 gui=NONE ctermfg=NONE ctermbg=230 cterm=NONE term=reverse
highlight CursorLineNr guifg=#28303a guibg=NONE gui=bold ctermfg=236 ctermbg=NONE cterm=bold term=bold
highlight LineNr guifg=#888b8c guibg=NONE gui=NONE ctermfg=102 ctermbg=NONE cterm=NONE term=NONE
highlight NonText guifg=#888b8c guibg=NONE gui=NONE ctermfg=102 ctermbg=NONE cterm=NONE term=NONE
highlight Whitespace guifg=#a8acad guibg=NONE gui=NONE ctermfg=248 ctermbg=NONE cterm=NONE term=NONE
highlight VertSplit guifg=#a8acad guibg=NONE gui=NONE ctermfg=248 ctermbg=NONE cterm=NONE term=NONE
highlight Conceal guifg=#6b6e6f guibg=NONE gui=NONE ctermfg=242 ctermbg=NONE cterm=NONE term=NONE
highlight Folded guifg=#454b51 guibg=#e7e2d6 gui=NONE ctermfg=239 ctermbg=230 cterm=NONE term=bold
highlight StatusLine guifg=#28303a guibg=#c4d3e6 gui=bold ctermfg=236 ctermbg=153 cterm=bold term=bold,reverse
highlight StatusLineNC guifg=#454b51 guibg=#e7e2d6 gui=NONE ctermfg=239 ctermbg=230 cterm=NONE term=reverse
highlight TabLine guifg=#454b51 guibg=#e7e2d6 gui=NONE ctermfg=239 ctermbg=230 cterm=NONE term=reverse
highlight TabLineSel guifg=#28303a guibg=#c4d3e6 gui=bold ctermfg=236 ctermbg=153 cterm=bold term=bold
highlight WinBar guifg=#28303a guibg=NONE gui=bold ctermfg=236 ctermbg=NONE cterm=bold term=bold
highlight WinBarNC guifg=#454b51 guibg=NONE gui=NONE ctermfg=239 ctermbg=NONE cterm=NONE term=NONE
highlight Accent guifg=#195fbf guibg=NONE gui=NONE ctermfg=25 ctermbg=NONE cterm=NONE term=NONE
highlight Directory guifg=#195fbf guibg=NONE gui=NONE ctermfg=25 ctermbg=NONE cterm=NONE term=bold
highlight Title guifg=#195fbf guibg=NONE gui=bold ctermfg=25 ctermbg=NONE cterm=bold term=bold
highlight! link lCursor Cursor
highlight! link CursorIM Cursor
highlight! link TermCursor Cursor
highlight! link LineNrAbove LineNr
highlight! link LineNrBelow LineNr
highlight! link SignColumn LineNr
highlight! link FoldColumn LineNr
highlight! link CursorLineSign SignColumn
highlight! link CursorLineFold FoldColumn
highlight! link SpecialKey NonText
highlight! link EndOfBuffer Whitespace
highlight! link VertSplitNC VertSplit
highlight! link WinSeparator VertSplit
highlight! link StatusLineTerm StatusLine
highlight! link MsgSeparator StatusLine
highlight! link ToolbarButton StatusLine
highlight! link TitleBar StatusLine
highlight! link StatusLineTermNC StatusLineNC
highlight! link TitleBarNC StatusLineNC
highlight! link TabLineFill TabLine
highlight! link TabPanel TabLine
highlight! link ToolbarLine TabLine
highlight! link TabPanelFill TabLineFill
highlight! link TabPanelSel TabLineSel
highlight! link NormalNC KeptPlain
highlight! link MsgArea KeptPlain
highlight! link StdoutMsg KeptPlain
highlight! link ComplMatchIns KeptPlain
highlight Pmenu guifg=#28303a guibg=#e7e2d6 gui=NONE ctermfg=236 ctermbg=230 cterm=NONE term=reverse
highlight PmenuSel guifg=#28303a guibg=#c4d3e6 gui=bold ctermfg=236 ctermbg=153 cterm=bold term=bold
highlight PmenuKind guifg=#8344ac guibg=#e7e2d6 gui=NONE ctermfg=91 ctermbg=230 cterm=NONE term=reverse
highlight PmenuExtra guifg=#454b51 guibg=#e7e2d6 gui=NONE ctermfg=239 ctermbg=230 cterm=NONE term=reverse
highlight PmenuMatch guifg=#195fbf guibg=#e7e2d6 gui=bold ctermfg=25 ctermbg=230 cterm=bold term=reverse,underline
highlight PmenuMatchSel guifg=#28303a guibg=#c4d3e6 gui=bold,underline ctermfg=236 ctermbg=153 cterm=bold,underline term=bold,underline
highlight PmenuSbar guifg=NONE guibg=#e7e2d6 gui=NONE ctermfg=NONE ctermbg=230 cterm=NONE term=reverse
highlight PmenuThumb guifg=NONE guibg=#888b8c gui=NONE ctermfg=NONE ctermbg=102 cterm=NONE term=NONE
highlight PmenuBorder guifg=#6b6e6f guibg=#e7e2d6 gui=NONE ctermfg=242 ctermbg=230 cterm=NONE term=reverse
highlight PopupTitle guifg=#195fbf guibg=#e7e2d6 gui=bold ctermfg=25 ctermbg=230 cterm=bold term=reverse,bold
highlight WildMenu guifg=#f6f2e8 guibg=#195fbf gui=bold ctermfg=255 ctermbg=25 cterm=bold term=bold
highlight NormalFloat guifg=#28303a guibg=#fffdfa gui=NONE ctermfg=236 ctermbg=231 cterm=NONE term=NONE
highlight FloatBorder guifg=#6b6e6f guibg=#fffdfa gui=NONE ctermfg=242 ctermbg=231 cterm=NONE term=NONE
highlight FloatTitle guifg=#195fbf guibg=#fffdfa gui=bold ctermfg=25 ctermbg=231 cterm=bold term=bold
highlight FloatShadow guifg=NONE guibg=#000000 gui=NONE ctermfg=NONE ctermbg=16 cterm=NONE term=reverse
highlight FloatShadowThrough guifg=NONE guibg=#000000 gui=NONE ctermfg=NONE ctermbg=16 cterm=NONE term=reverse
highlight! link Popup Pmenu
highlight! link MessageWindow Pmenu
highlight! link PopupNotification Pmenu
highlight! link PmenuKindSel PmenuSel
highlight! link PmenuExtraSel PmenuSel
highlight! link PopupSelected PmenuSel
highlight! link PopupBorder PmenuBorder
highlight! link FloatFooter FloatTitle
highlight! link PmenuShadow FloatShadow
highlight! link PmenuShadowThrough FloatShadowThrough
highlight! link PreInsert NonText
highlight! link ComplHint NonText
highlight! link ComplHintMore MoreMsg
highlight Visual guifg=NONE guibg=#c4d3e6 gui=NONE ctermfg=NONE ctermbg=153 cterm=NONE term=reverse
highlight Search guifg=#28303a guibg=#f9d879 gui=NONE ctermfg=236 ctermbg=221 cterm=NONE term=reverse
highlight CurSearch guifg=#f6f2e8 guibg=#954b00 gui=bold ctermfg=255 ctermbg=95 cterm=bold term=bold,reverse
highlight MatchParen guifg=#954b00 guibg=NONE gui=bold,underline ctermfg=95 ctermbg=NONE cterm=bold,underline term=bold,underline
highlight debugBreakpoint guifg=#f6f2e8 guibg=#a82828 gui=NONE ctermfg=255 ctermbg=124 cterm=NONE term=reverse
highlight LspReferenceText guifg=NONE guibg=#e7e2d6 gui=underline ctermfg=NONE ctermbg=230 cterm=underline term=underline
highlight! link VisualNOS Visual
highlight! link VisualNC Visual
highlight! link QuickFixLine Visual
highlight! link TermCursorNC Visual
highlight! link debugPC Visual
highlight! link RedrawDebugNormal Visual
highlight! link SnippetTabstopActive Search
highlight! link RedrawDebugClear Search
highlight! link IncSearch CurSearch
highlight! link Substitute CurSearch
highlight! link LspReferenceRead LspReferenceText
highlight! link LspReferenceWrite LspReferenceText
highlight! link LspReferenceTarget LspReferenceText
highlight! link LspSignatureActiveParameter LspReferenceText
highlight! link SnippetTabstop LspReferenceText
highlight! link LspInlayHint NonText
highlight! link LspCodeLens NonText
highlight! link LspCodeLensSeparator NonText
highlight DiffAdd guifg=NONE guibg=#d4f5d4 gui=NONE ctermfg=NONE ctermbg=194 cterm=NONE term=reverse
highlight DiffChange guifg=NONE guibg=#b8c7dd gui=NONE ctermfg=NONE ctermbg=189 cterm=NONE term=underline
highlight DiffDelete guifg=#971319 guibg=#e5b3ad gui=NONE ctermfg=88 ctermbg=181 cterm=NONE term=bold
highlight DiffText guifg=#28303a guibg=#8fb9f7 gui=bold ctermfg=236 ctermbg=111 cterm=bold term=bold,reverse
highlight Added guifg=#007344 guibg=NONE gui=NONE ctermfg=22 ctermbg=NONE cterm=NONE term=NONE
highlight Changed guifg=#195fbf guibg=NONE gui=NONE ctermfg=26 ctermbg=NONE cterm=NONE term=NONE
highlight Removed guifg=#a82828 guibg=NONE gui=NONE ctermfg=124 ctermbg=NONE cterm=NONE term=NONE
highlight! link DiffTextAdd DiffText
highlight! link RedrawDebugComposed DiffAdd
highlight! link RedrawDebugRecompose DiffDelete
highlight! link diffAdded Added
highlight! link diffChanged Changed
highlight! link diffRemoved Removed
highlight DiagnosticError guifg=#a82828 guibg=NONE gui=NONE ctermfg=124 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineError guifg=NONE guibg=NONE guisp=#a82828 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignError DiagnosticError
highlight! link DiagnosticFloatingError DiagnosticError
highlight! link DiagnosticVirtualTextError DiagnosticError
highlight! link DiagnosticVirtualLinesError DiagnosticError
highlight DiagnosticWarn guifg=#3b2d00 guibg=NONE gui=NONE ctermfg=236 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineWarn guifg=NONE guibg=NONE guisp=#3b2d00 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignWarn DiagnosticWarn
highlight! link DiagnosticFloatingWarn DiagnosticWarn
highlight! link DiagnosticVirtualTextWarn DiagnosticWarn
highlight! link DiagnosticVirtualLinesWarn DiagnosticWarn
highlight DiagnosticInfo guifg=#195fbf guibg=NONE gui=NONE ctermfg=26 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineInfo guifg=NONE guibg=NONE guisp=#195fbf gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignInfo DiagnosticInfo
highlight! link DiagnosticFloatingInfo DiagnosticInfo
highlight! link DiagnosticVirtualTextInfo DiagnosticInfo
highlight! link DiagnosticVirtualLinesInfo DiagnosticInfo
highlight DiagnosticHint guifg=#005356 guibg=NONE gui=NONE ctermfg=24 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineHint guifg=NONE guibg=NONE guisp=#005356 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignHint DiagnosticHint
highlight! link DiagnosticFloatingHint DiagnosticHint
highlight! link DiagnosticVirtualTextHint DiagnosticHint
highlight! link DiagnosticVirtualLinesHint DiagnosticHint
highlight DiagnosticOk guifg=#007344 guibg=NONE gui=NONE ctermfg=22 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineOk guifg=NONE guibg=NONE guisp=#007344 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignOk DiagnosticOk
highlight! link DiagnosticFloatingOk DiagnosticOk
highlight! link DiagnosticVirtualTextOk DiagnosticOk
highlight! link DiagnosticVirtualLinesOk DiagnosticOk
highlight SpellBad guifg=NONE guibg=NONE guisp=#a82828 gui=undercurl ctermfg=124 ctermbg=NONE cterm=underline term=underline
highlight SpellCap guifg=NONE guibg=NONE guisp=#3b2d00 gui=undercurl ctermfg=236 ctermbg=NONE cterm=underline term=underline
highlight SpellLocal guifg=NONE guibg=NONE guisp=#195fbf gui=undercurl ctermfg=26 ctermbg=NONE cterm=underline term=underline
highlight SpellRare guifg=NONE guibg=NONE guisp=#005356 gui=undercurl ctermfg=24 ctermbg=NONE cterm=underline term=underline
highlight DiagnosticDeprecated guifg=NONE guibg=NONE guisp=NONE gui=strikethrough ctermfg=NONE ctermbg=NONE cterm=strikethrough term=strikethrough
highlight DiagnosticUnnecessary guifg=#6b6e6f guibg=NONE gui=NONE ctermfg=242 ctermbg=NONE cterm=NONE term=NONE
highlight ErrorMsg guifg=#a82828 guibg=NONE gui=bold ctermfg=124 ctermbg=NONE cterm=bold term=bold,reverse
highlight WarningMsg guifg=#3b2d00 guibg=NONE gui=NONE ctermfg=236 ctermbg=NONE cterm=NONE term=bold
highlight MoreMsg guifg=#00701b guibg=NONE gui=NONE ctermfg=22 ctermbg=NONE cterm=NONE term=bold
highlight ModeMsg guifg=#28303a guibg=NONE gui=bold ctermfg=236 ctermbg=NONE cterm=bold term=bold
highlight! link StderrMsg ErrorMsg
highlight! link Question MoreMsg
highlight! link OkMsg DiagnosticOk
highlight Comment guifg=#6b6e6f guibg=NONE gui=italic ctermfg=242 ctermbg=NONE cterm=italic term=bold
highlight Constant guifg=#954b00 guibg=NONE gui=NONE ctermfg=95 ctermbg=NONE cterm=NONE term=NONE
highlight String guifg=#00701b guibg=NONE gui=NONE ctermfg=22 ctermbg=NONE cterm=NONE term=NONE
highlight Identifier guifg=#006e72 guibg=NONE gui=NONE ctermfg=23 ctermbg=NONE cterm=NONE term=NONE
highlight Function guifg=#195fbf guibg=NONE gui=NONE ctermfg=25 ctermbg=NONE cterm=NONE term=NONE
highlight Statement guifg=#8344ac guibg=NONE gui=NONE ctermfg=91 ctermbg=NONE cterm=NONE term=NONE
highlight Operator guifg=#454b51 guibg=NONE gui=NONE ctermfg=239 ctermbg=NONE cterm=NONE term=NONE
highlight PreProc guifg=#a82828 guibg=NONE gui=NONE ctermfg=124 ctermbg=NONE cterm=NONE term=NONE
highlight Type guifg=#775e00 guibg=NONE gui=NONE ctermfg=94 ctermbg=NONE cterm=NONE term=NONE
highlight Special guifg=#006e72 guibg=NONE gui=NONE ctermfg=23 ctermbg=NONE cterm=NONE term=NONE
highlight Italic guifg=NONE guibg=NONE gui=italic ctermfg=NONE ctermbg=NONE cterm=italic term=NONE
highlight BoldItalic guifg=NONE guibg=NONE gui=bold,italic ctermfg=NONE ctermbg=NONE cterm=bold,italic term=bold
highlight Underlined guifg=#195fbf guibg=NONE gui=underline ctermfg=25 ctermbg=NONE cterm=underline term=underline
highlight Bold guifg=NONE guibg=NONE gui=bold ctermfg=NONE ctermbg=NONE cterm=bold term=bold
highlight Ignore guifg=#f6f2e8 guibg=NONE gui=NONE ctermfg=255 ctermbg=NONE cterm=NONE term=NONE
highlight Error guifg=#f6f2e8 guibg=#a82828 gui=NONE ctermfg=255 ctermbg=124 cterm=NONE term=reverse
highlight Todo guifg=#775e00 guibg=NONE gui=bold ctermfg=94 ctermbg=NONE cterm=bold term=bold,reverse
highlight! link Number Constant
highlight! link Boolean Constant
highlight! link Float Constant
highlight! link Character String
highlight! link Conditional Statement
highlight! link Repeat Statement
highlight! link Label Statement
highlight! link Keyword Statement
highlight! link Exception Statement
highlight! link StorageClass Statement
highlight! link Include PreProc
highlight! link Define PreProc
highlight! link Macro PreProc
highlight! link PreCondit PreProc
highlight! link Structure Type
highlight! link Typedef Type
highlight! link SpecialChar Special
highlight! link SpecialComment Special
highlight! link Debug Special
highlight! link Tag Function
highlight! link Delimiter Operator

if has('nvim')
  highlight PmenuSel blend=0
  highlight FloatShadow blend=80
  highlight FloatShadowThrough blend=100
endif

if !has('nvim') && has('patch-8.2.0863')
  highlight DiagnosticUnderlineError ctermul=NONE
  highlight DiagnosticUnderlineWarn ctermul=NONE
  highlight DiagnosticUnderlineInfo ctermul=NONE
  highlight DiagnosticUnderlineHint ctermul=NONE
  highlight DiagnosticUnderlineOk ctermul=NONE
  highlight SpellBad ctermul=NONE
  highlight SpellCap ctermul=NONE
  highlight SpellLocal ctermul=NONE
  highlight SpellRare ctermul=NONE
endif

if has('nvim-0.8')
  highlight @variable guifg=#28303a guibg=NONE gui=NONE ctermfg=236 ctermbg=NONE cterm=NONE
  highlight @markup.strikethrough guifg=NONE guibg=NONE gui=strikethrough ctermfg=NONE ctermbg=NONE cterm=strikethrough
  highlight @markup.underline guifg=NONE guibg=NONE gui=underline ctermfg=NONE ctermbg=NONE cterm=underline
  highlight! link @variable.parameter @variable
  highlight! link @variable.member Identifier
  highlight! link @property Identifier
  highlight! link @tag.attribute Identifier
  highlight! link @constant Constant
  highlight! link @constant.builtin Constant
  highlight! link @string.special.symbol Constant
  highlight! link @markup.math Constant
  highlight! link @constant.macro Macro
  highlight! link @function.macro Macro
  highlight! link @attribute Macro
  highlight! link @attribute.builtin Macro
  highlight! link @variable.builtin PreProc
  highlight! link @variable.parameter.builtin PreProc
  highlight! link @keyword.directive PreProc
  highlight! link @keyword.directive.define Define
  highlight! link @keyword.import Include
  highlight! link @module Structure
  highlight! link @module.builtin Structure
  highlight! link @label Label
  highlight! link @string String
  highlight! link @string.documentation String
  highlight! link @markup.raw String
  highlight! link @markup.raw.block String
  highlight! link @string.regexp SpecialChar
  highlight! link @string.escape SpecialChar
  highlight! link @string.special SpecialChar
  highlight! link @character.special SpecialChar
  highlight! link @string.special.path Directory
  highlight! link @character Character
  highlight! link @boolean Boolean
  highlight! link @number Number
  highlight! link @number.float Float
  highlight! link @type Type
  highlight! link @type.builtin Type
  highlight! link @constructor Type
  highlight! link @type.definition Typedef
  highlight! link @function Function
  highlight! link @function.builtin Function
  highlight! link @function.call Function
  highlight! link @function.method Function
  highlight! link @function.method.call Function
  highlight! link @operator Operator
  highlight! link @keyword.conditional.ternary Operator
  highlight! link @keyword Keyword
  highlight! link @keyword.coroutine Keyword
  highlight! link @keyword.function Keyword
  highlight! link @keyword.operator Keyword
  highlight! link @keyword.type Keyword
  highlight! link @keyword.return Keyword
  highlight! link @keyword.modifier StorageClass
  highlight! link @keyword.conditional Conditional
  highlight! link @keyword.repeat Repeat
  highlight! link @keyword.exception Exception
  highlight! link @keyword.debug Debug
  highlight! link @punctuation Delimiter
  highlight! link @punctuation.delimiter Delimiter
  highlight! link @punctuation.bracket Delimiter
  highlight! link @tag.delimiter Delimiter
  highlight! link @punctuation.special Special
  highlight! link @markup.list Special
  highlight! link @markup.link Special
  highlight! link @markup.link.label Special
  highlight! link @tag Tag
  highlight! link @tag.builtin Tag
  highlight! link @comment Comment
  highlight! link @comment.documentation Comment
  highlight! link @markup.quote Comment
  highlight! link @markup.list.unchecked Comment
  highlight! link @comment.todo Todo
  highlight! link @comment.error DiagnosticError
  highlight! link @comment.warning DiagnosticWarn
  highlight! link @comment.note DiagnosticInfo
  highlight! link @markup.list.checked DiagnosticOk
  highlight! link @markup.heading Title
  highlight! link @markup.strong Bold
  highlight! link @markup.italic Italic
  highlight! link @markup.link.url Underlined
  highlight! link @string.special.url Underlined
  highlight! link @diff.plus Added
  highlight! link @diff.delta Changed
  highlight! link @diff.minus Removed
  highlight! link @lsp.type.class @type
  highlight! link @lsp.type.enum @type
  highlight! link @lsp.type.event @type
  highlight! link @lsp.type.interface @type
  highlight! link @lsp.type.struct @type
  highlight! link @lsp.type.type @type
  highlight! link @lsp.type.typeParameter @type.definition
  highlight! link @lsp.type.decorator @attribute
  highlight! link @lsp.type.enumMember @constant
  highlight! link @lsp.type.macro @constant.macro
  highlight! link @lsp.type.function @function
  highlight! link @lsp.type.method @function.method
  highlight! link @lsp.type.keyword @keyword
  highlight! link @lsp.type.modifier @keyword.modifier
  highlight! link @lsp.type.namespace @module
  highlight! link @lsp.type.number @number
  highlight! link @lsp.type.operator @operator
  highlight! link @lsp.type.property @property
  highlight! link @lsp.type.string @string
  highlight! link @lsp.type.regexp @string.regexp
  highlight! link @lsp.type.parameter @variable.parameter
  highlight! link @lsp.mod.deprecated DiagnosticDeprecated
  highlight! link @lsp.type.comment KeptPlain
  highlight! link @lsp.type.variable KeptPlain
endif

if s:current_env ==# '16'
  highlight Normal ctermfg=Black ctermbg=White
  highlight Terminal ctermfg=Black ctermbg=White
  highlight Cursor ctermfg=White ctermbg=Black
  highlight CursorColumn ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight ColorColumn ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight CursorLineNr ctermfg=Black
  highlight LineNr ctermfg=DarkGray
  highlight NonText ctermfg=DarkGray
  highlight Whitespace ctermfg=DarkGray
  highlight VertSplit ctermfg=DarkGray
  highlight Conceal ctermfg=DarkGray
  highlight StatusLine ctermfg=White ctermbg=Black cterm=nocombine
  highlight StatusLineNC ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight TabLine ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight TabLineSel ctermfg=White ctermbg=Black cterm=nocombine
  highlight WinBar ctermfg=Black
  highlight Title ctermfg=DarkBlue
  highlight Pmenu ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight PmenuSel ctermfg=White ctermbg=Black cterm=nocombine
  highlight PmenuKind ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight PmenuExtra ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight PmenuMatch ctermfg=Black ctermbg=LightGray cterm=underline,nocombine
  highlight PmenuMatchSel ctermfg=White ctermbg=Black cterm=underline,nocombine
  highlight PmenuSbar ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight PmenuThumb ctermfg=White ctermbg=Black cterm=nocombine
  highlight PmenuBorder ctermfg=DarkGray ctermbg=NONE
  highlight PopupTitle ctermfg=DarkBlue ctermbg=NONE
  highlight FloatBorder ctermfg=DarkGray ctermbg=NONE
  highlight FloatTitle ctermfg=DarkBlue ctermbg=NONE
  highlight FloatShadow ctermfg=White ctermbg=Black
  highlight FloatShadowThrough ctermfg=White ctermbg=Black
  highlight Visual ctermfg=White ctermbg=Black cterm=nocombine
  highlight CurSearch ctermfg=White ctermbg=DarkMagenta cterm=underline,nocombine
  highlight MatchParen ctermfg=DarkYellow
  highlight debugBreakpoint ctermfg=White ctermbg=DarkRed cterm=nocombine
  highlight DiffChange ctermfg=White ctermbg=DarkBlue cterm=nocombine
  highlight DiffDelete ctermfg=White ctermbg=DarkRed cterm=nocombine
  highlight DiagnosticUnnecessary ctermfg=DarkGray
  highlight ErrorMsg ctermfg=DarkRed
  highlight ModeMsg ctermfg=Black
  highlight Comment ctermfg=DarkGray cterm=NONE
  highlight Ignore ctermfg=White
  highlight Error ctermfg=White ctermbg=DarkRed cterm=nocombine
  highlight Todo ctermfg=DarkBlue
elseif s:current_env ==# '8'
  highlight Normal ctermfg=Black ctermbg=LightGray
  highlight Terminal ctermfg=Black ctermbg=LightGray
  highlight Cursor ctermfg=LightGray ctermbg=Black
  highlight CursorColumn ctermfg=Black ctermbg=DarkCyan cterm=nocombine
  highlight ColorColumn ctermfg=Black ctermbg=DarkCyan cterm=nocombine
  highlight CursorLineNr ctermfg=Black cterm=bold
  highlight LineNr ctermfg=Black
  highlight NonText ctermfg=Black
  highlight Whitespace ctermfg=Black
  highlight VertSplit ctermfg=Black
  highlight Conceal ctermfg=Black
  highlight StatusLine ctermfg=LightGray ctermbg=Black cterm=nocombine
  highlight StatusLineNC ctermfg=Black ctermbg=DarkCyan cterm=nocombine
  highlight TabLine ctermfg=Black ctermbg=DarkCyan cterm=nocombine
  highlight TabLineSel ctermfg=LightGray ctermbg=Black cterm=nocombine
  highlight WinBar ctermfg=Black cterm=bold
  highlight Title ctermfg=DarkBlue cterm=bold
  highlight Pmenu ctermfg=Black ctermbg=DarkCyan cterm=nocombine
  highlight PmenuSel ctermfg=LightGray ctermbg=Black cterm=nocombine
  highlight PmenuKind ctermfg=Black ctermbg=DarkCyan cterm=nocombine
  highlight PmenuExtra ctermfg=Black ctermbg=DarkCyan cterm=nocombine
  highlight PmenuMatch ctermfg=Black ctermbg=DarkCyan cterm=underline,nocombine
  highlight PmenuMatchSel ctermfg=LightGray ctermbg=Black cterm=underline,nocombine
  highlight PmenuSbar ctermfg=Black ctermbg=DarkCyan cterm=nocombine
  highlight PmenuThumb ctermfg=LightGray ctermbg=Black cterm=nocombine
  highlight PmenuBorder ctermfg=Black ctermbg=NONE
  highlight PopupTitle ctermfg=DarkBlue ctermbg=NONE cterm=bold
  highlight FloatBorder ctermfg=Black ctermbg=NONE
  highlight FloatTitle ctermfg=DarkBlue ctermbg=NONE cterm=bold
  highlight FloatShadow ctermfg=LightGray ctermbg=Black
  highlight FloatShadowThrough ctermfg=LightGray ctermbg=Black
  highlight Visual ctermfg=LightGray ctermbg=Black cterm=nocombine
  highlight CurSearch ctermfg=LightGray ctermbg=DarkMagenta cterm=underline,nocombine
  highlight MatchParen ctermfg=DarkYellow cterm=bold,underline
  highlight debugBreakpoint ctermfg=LightGray ctermbg=DarkRed cterm=nocombine
  highlight DiffChange ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight DiffDelete ctermfg=LightGray ctermbg=DarkRed cterm=nocombine
  highlight DiagnosticUnnecessary ctermfg=Black
  highlight ErrorMsg ctermfg=DarkRed cterm=bold
  highlight ModeMsg ctermfg=Black cterm=bold
  highlight Comment ctermfg=Black cterm=bold
  highlight Ignore ctermfg=LightGray
  highlight Error ctermfg=LightGray ctermbg=DarkRed cterm=nocombine
  highlight Todo ctermfg=DarkBlue cterm=bold
endif

if s:current_env ==# '16' || s:current_env ==# '8'
  highlight CursorLine ctermbg=NONE cterm=underline
  highlight Folded ctermfg=Black ctermbg=NONE cterm=bold
  highlight WinBarNC ctermfg=Black
  highlight Accent ctermfg=DarkBlue
  highlight Directory ctermfg=DarkBlue
  highlight WildMenu ctermfg=Black ctermbg=DarkYellow cterm=nocombine
  highlight NormalFloat ctermfg=Black ctermbg=NONE
  highlight Search ctermfg=Black ctermbg=DarkYellow cterm=nocombine
  highlight LspReferenceText ctermbg=NONE
  highlight DiffAdd ctermfg=Black ctermbg=DarkGreen cterm=nocombine
  highlight DiffText ctermfg=Black ctermbg=DarkCyan cterm=underline,nocombine
  highlight Added ctermfg=DarkGreen
  highlight Changed ctermfg=DarkBlue
  highlight Removed ctermfg=DarkRed
  highlight DiagnosticError ctermfg=DarkRed
  highlight DiagnosticWarn ctermfg=DarkMagenta
  highlight DiagnosticInfo ctermfg=DarkBlue
  highlight DiagnosticHint ctermfg=DarkCyan
  highlight DiagnosticOk ctermfg=DarkGreen
  highlight SpellBad ctermfg=DarkRed
  highlight SpellCap ctermfg=DarkMagenta
  highlight SpellLocal ctermfg=DarkBlue
  highlight SpellRare ctermfg=DarkCyan
  highlight WarningMsg ctermfg=DarkMagenta
  highlight MoreMsg ctermfg=DarkGreen
  highlight Constant ctermfg=DarkYellow
  highlight String ctermfg=DarkGreen
  highlight Identifier ctermfg=DarkCyan
  highlight Function ctermfg=DarkBlue
  highlight Statement ctermfg=DarkMagenta
  highlight Operator ctermfg=Black
  highlight PreProc ctermfg=DarkRed
  highlight Type ctermfg=DarkBlue
  highlight Special ctermfg=DarkCyan
  highlight Italic cterm=NONE
  highlight BoldItalic cterm=bold
  highlight Underlined ctermfg=DarkBlue
endif

if !has('nvim')
  if s:current_env ==# 'truecolor'
    highlight DiagnosticUnderlineError cterm=undercurl
    highlight DiagnosticUnderlineWarn cterm=undercurl
    highlight DiagnosticUnderlineInfo cterm=undercurl
    highlight DiagnosticUnderlineHint cterm=undercurl
    highlight DiagnosticUnderlineOk cterm=undercurl
    highlight SpellBad ctermfg=NONE cterm=undercurl
    highlight SpellCap ctermfg=NONE cterm=undercurl
    highlight SpellLocal ctermfg=NONE cterm=undercurl
    highlight SpellRare ctermfg=NONE cterm=undercurl
  endif
endif

if s:current_env !=# 'gui'
  if s:transparent
    highlight Normal guibg=NONE ctermbg=NONE
    highlight Terminal guibg=NONE ctermbg=NONE
  endif
endif

if s:current_env ==# 'gui' || s:current_env ==# 'truecolor' || s:current_env ==# '256'
  if s:dim_inactive
    highlight NormalNC guifg=#28303a guibg=#e7e2d6 gui=NONE ctermfg=236 ctermbg=230 cterm=NONE
  endif
endif

if !s:italics
  highlight Comment gui=NONE
  highlight Italic gui=NONE
  highlight BoldItalic gui=bold
endif

if s:current_env ==# 'truecolor' || s:current_env ==# '256'
  if !s:italics
    highlight Comment cterm=NONE
    highlight Italic cterm=NONE
    highlight BoldItalic cterm=bold
  endif
endif

if s:comment_style is# 'none'
  highlight Comment gui=NONE
endif

if s:string_style is# 'bold'
  highlight String gui=bold
endif

if s:function_style is# 'bold'
  highlight Function gui=bold
endif

if s:keyword_style is# 'bold'
  highlight Statement gui=bold
endif

if s:type_style is# 'bold'
  highlight Type gui=bold
endif

if s:variable_style is# 'bold'
  if has('nvim-0.8')
    highlight @variable gui=bold
  endif
endif

if s:current_env ==# 'truecolor' || s:current_env ==# '256'
  if s:comment_style is# 'none'
    highlight Comment cterm=NONE
  endif
  if s:string_style is# 'bold'
    highlight String cterm=bold
  endif
  if s:function_style is# 'bold'
    highlight Function cterm=bold
  endif
  if s:keyword_style is# 'bold'
    highlight Statement cterm=bold
  endif
  if s:type_style is# 'bold'
    highlight Type cterm=bold
  endif
endif

if s:current_env ==# '256'
  if s:variable_style is# 'bold'
    if has('nvim-0.8')
      highlight @variable cterm=bold
    endif
  endif
endif

if s:comment_style is# 'bold'
  highlight Comment gui=bold
endif

if s:string_style is# 'italic'
  highlight String gui=italic
endif

if s:function_style is# 'italic'
  highlight Function gui=italic
endif

if s:keyword_style is# 'italic'
  highlight Statement gui=italic
endif

if s:type_style is# 'italic'
  highlight Type gui=italic
endif

if s:variable_style is# 'italic'
  if has('nvim-0.8')
    highlight @variable gui=italic
  endif
endif

if s:current_env ==# 'truecolor' || s:current_env ==# '256'
  if s:comment_style is# 'bold'
    highlight Comment cterm=bold
  endif
  if s:string_style is# 'italic'
    highlight String cterm=italic
  endif
  if s:function_style is# 'italic'
    highlight Function cterm=italic
  endif
  if s:keyword_style is# 'italic'
    highlight Statement cterm=italic
  endif
  if s:type_style is# 'italic'
    highlight Type cterm=italic
  endif
endif

if s:current_env ==# '256'
  if s:variable_style is# 'italic'
    if has('nvim-0.8')
      highlight @variable cterm=italic
    endif
  endif
endif

if s:comment_style is# 'italic'
  highlight Comment gui=italic
endif

if s:string_style is# 'bold,italic'
  highlight String gui=bold,italic
endif

if s:function_style is# 'bold,italic'
  highlight Function gui=bold,italic
endif

if s:keyword_style is# 'bold,italic'
  highlight Statement gui=bold,italic
endif

if s:type_style is# 'bold,italic'
  highlight Type gui=bold,italic
endif

if s:variable_style is# 'bold,italic'
  if has('nvim-0.8')
    highlight @variable gui=bold,italic
  endif
endif

if s:current_env ==# 'truecolor' || s:current_env ==# '256'
  if s:comment_style is# 'italic'
    highlight Comment cterm=italic
  endif
  if s:string_style is# 'bold,italic'
    highlight String cterm=bold,italic
  endif
  if s:function_style is# 'bold,italic'
    highlight Function cterm=bold,italic
  endif
  if s:keyword_style is# 'bold,italic'
    highlight Statement cterm=bold,italic
  endif
  if s:type_style is# 'bold,italic'
    highlight Type cterm=bold,italic
  endif
endif

if s:current_env ==# '256'
  if s:variable_style is# 'bold,italic'
    if has('nvim-0.8')
      highlight @variable cterm=bold,italic
    endif
  endif
endif

if s:comment_style is# 'bold,italic'
  highlight Comment gui=bold,italic
endif

if s:current_env ==# 'truecolor' || s:current_env ==# '256'
  if s:comment_style is# 'bold,italic'
    highlight Comment cterm=bold,italic
  endif
endif
