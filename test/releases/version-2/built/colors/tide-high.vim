set background=dark

highlight clear

if exists('syntax_on')
  syntax reset
endif

let g:colors_name = 'tide-high'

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
  let g:terminal_color_0 = '#192939'
  let g:terminal_color_1 = '#f09090'
  let g:terminal_color_2 = '#91d693'
  let g:terminal_color_3 = '#edcc71'
  let g:terminal_color_4 = '#8cbaff'
  let g:terminal_color_5 = '#cfa3f1'
  let g:terminal_color_6 = '#50d9e0'
  let g:terminal_color_7 = '#a7b4c0'
  let g:terminal_color_8 = '#788592'
  let g:terminal_color_9 = '#ffa6a6'
  let g:terminal_color_10 = '#a4eaa6'
  let g:terminal_color_11 = '#ffe08c'
  let g:terminal_color_12 = '#accdff'
  let g:terminal_color_13 = '#e0b9ff'
  let g:terminal_color_14 = '#67edf4'
  let g:terminal_color_15 = '#d0dce8'
else
  let g:terminal_ansi_colors = ['#192939', '#f09090', '#91d693', '#edcc71', '#8cbaff', '#cfa3f1', '#50d9e0', '#a7b4c0', '#788592', '#ffa6a6', '#a4eaa6', '#ffe08c', '#accdff', '#e0b9ff', '#67edf4', '#d0dce8']
endif

highlight Normal guifg=#d0dce8 guibg=#101c28 gui=NONE ctermfg=253 ctermbg=234 cterm=NONE term=NONE
highlight Terminal guifg=#d0dce8 guibg=#101c28 gui=NONE ctermfg=253 ctermbg=234 cterm=NONE term=NONE
highlight Cursor guifg=#101c28 guibg=#d0dce8 gui=NONE ctermfg=234 ctermbg=253 cterm=NONE term=reverse
highlight CursorLine guifg=NONE guibg=#192939 gui=NONE ctermfg=NONE ctermbg=235 cterm=NONE term=underline
highlight CursorColumn guifg=NONE guibg=#192939 gui=NONE ctermfg=NONE ctermbg=235 cterm=NONE term=reverse
highlight ColorColumn guifg=NONE guibg=#192939 gui=NONE ctermfg=NONE ctermbg=235 cterm=NONE term=reverse
highlight CursorLineNr guifg=#d0dce8 guibg=NONE gui=bold ctermfg=253 ctermbg=NONE cterm=bold term=bold
highlight LineNr guifg=#5c6974 guibg=NONE gui=NONE ctermfg=242 ctermbg=NONE cterm=NONE term=NONE
highlight NonText guifg=#5c6974 guibg=NONE gui=NONE ctermfg=242 ctermbg=NONE cterm=NONE term=NONE
highlight Whitespace guifg=#434f5a guibg=NONE gui=NONE ctermfg=239 ctermbg=NONE cterm=NONE term=NONE
highlight VertSplit guifg=#434f5a guibg=NONE gui=NONE ctermfg=239 ctermbg=NONE cterm=NONE term=NONE
highlight Conceal guifg=#788592 guibg=NONE gui=NONE ctermfg=244 ctermbg=NONE cterm=NONE term=NONE
highlight Folded guifg=#a7b4c0 guibg=#192939 gui=NONE ctermfg=249 ctermbg=235 cterm=NONE term=bold
highlight StatusLine guifg=#d0dce8 guibg=#2a3d55 gui=bold ctermfg=253 ctermbg=238 cterm=bold term=bold,reverse
highlight StatusLineNC guifg=#a7b4c0 guibg=#192939 gui=NONE ctermfg=249 ctermbg=235 cterm=NONE term=reverse
highlight TabLine guifg=#a7b4c0 guibg=#192939 gui=NONE ctermfg=249 ctermbg=235 cterm=NONE term=reverse
highlight TabLineSel guifg=#d0dce8 guibg=#2a3d55 gui=bold ctermfg=253 ctermbg=238 cterm=bold term=bold
highlight WinBar guifg=#d0dce8 guibg=NONE gui=bold ctermfg=253 ctermbg=NONE cterm=bold term=bold
highlight WinBarNC guifg=#a7b4c0 guibg=NONE gui=NONE ctermfg=249 ctermbg=NONE cterm=NONE term=NONE
highlight Accent guifg=#8cbaff guibg=NONE gui=NONE ctermfg=111 ctermbg=NONE cterm=NONE term=NONE
highlight Directory guifg=#8cbaff guibg=NONE gui=NONE ctermfg=111 ctermbg=NONE cterm=NONE term=bold
highlight Title guifg=#8cbaff guibg=NONE gui=bold ctermfg=111 ctermbg=NONE cterm=bold term=bold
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
highlight Pmenu guifg=#d0dce8 guibg=#192939 gui=NONE ctermfg=253 ctermbg=235 cterm=NONE term=reverse
highlight PmenuSel guifg=#d0dce8 guibg=#2a3d55 gui=bold ctermfg=253 ctermbg=238 cterm=bold term=bold
highlight PmenuKind guifg=#cfa3f1 guibg=#192939 gui=NONE ctermfg=183 ctermbg=235 cterm=NONE term=reverse
highlight PmenuExtra guifg=#a7b4c0 guibg=#192939 gui=NONE ctermfg=249 ctermbg=235 cterm=NONE term=reverse
highlight PmenuMatch guifg=#8cbaff guibg=#192939 gui=bold ctermfg=111 ctermbg=235 cterm=bold term=reverse,underline
highlight PmenuMatchSel guifg=#d0dce8 guibg=#2a3d55 gui=bold,underline ctermfg=253 ctermbg=238 cterm=bold,underline term=bold,underline
highlight PmenuSbar guifg=NONE guibg=#192939 gui=NONE ctermfg=NONE ctermbg=235 cterm=NONE term=reverse
highlight PmenuThumb guifg=NONE guibg=#5c6974 gui=NONE ctermfg=NONE ctermbg=242 cterm=NONE term=NONE
highlight PmenuBorder guifg=#788592 guibg=#192939 gui=NONE ctermfg=244 ctermbg=235 cterm=NONE term=reverse
highlight PopupTitle guifg=#8cbaff guibg=#192939 gui=bold ctermfg=111 ctermbg=235 cterm=bold term=reverse,bold
highlight WildMenu guifg=#101c28 guibg=#8cbaff gui=bold ctermfg=234 ctermbg=111 cterm=bold term=bold
highlight NormalFloat guifg=#d0dce8 guibg=#040f1a gui=NONE ctermfg=253 ctermbg=233 cterm=NONE term=NONE
highlight FloatBorder guifg=#788592 guibg=#040f1a gui=NONE ctermfg=244 ctermbg=233 cterm=NONE term=NONE
highlight FloatTitle guifg=#8cbaff guibg=#040f1a gui=bold ctermfg=111 ctermbg=233 cterm=bold term=bold
highlight FloatShadow guifg=NONE guibg=#000000 gui=NONE ctermfg=NONE ctermbg=16 cterm=NONE term=NONE
highlight FloatShadowThrough guifg=NONE guibg=#000000 gui=NONE ctermfg=NONE ctermbg=16 cterm=NONE term=NONE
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
highlight Visual guifg=NONE guibg=#2a3d55 gui=NONE ctermfg=NONE ctermbg=238 cterm=NONE term=reverse
highlight Search guifg=#d0dce8 guibg=#615020 gui=NONE ctermfg=253 ctermbg=58 cterm=NONE term=reverse
highlight CurSearch guifg=#101c28 guibg=#f9aa74 gui=bold ctermfg=234 ctermbg=216 cterm=bold term=bold,reverse
highlight MatchParen guifg=#f9aa74 guibg=NONE gui=bold,underline ctermfg=216 ctermbg=NONE cterm=bold,underline term=bold,underline
highlight debugBreakpoint guifg=#101c28 guibg=#f09090 gui=NONE ctermfg=234 ctermbg=210 cterm=NONE term=reverse
highlight LspReferenceText guifg=NONE guibg=#192939 gui=underline ctermfg=NONE ctermbg=235 cterm=underline term=underline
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
highlight DiffAdd guifg=NONE guibg=#223d23 gui=NONE ctermfg=NONE ctermbg=22 cterm=NONE term=reverse
highlight DiffChange guifg=NONE guibg=#1b233d gui=NONE ctermfg=NONE ctermbg=17 cterm=NONE term=underline
highlight DiffDelete guifg=#f09090 guibg=#2c080b gui=NONE ctermfg=210 ctermbg=52 cterm=NONE term=bold
highlight DiffText guifg=#d0dce8 guibg=#2f4f80 gui=bold ctermfg=253 ctermbg=25 cterm=bold term=bold,reverse
highlight Added guifg=#6bdab5 guibg=NONE gui=NONE ctermfg=79 ctermbg=NONE cterm=NONE term=NONE
highlight Changed guifg=#8cbaff guibg=NONE gui=NONE ctermfg=111 ctermbg=NONE cterm=NONE term=NONE
highlight Removed guifg=#f09090 guibg=NONE gui=NONE ctermfg=210 ctermbg=NONE cterm=NONE term=NONE
highlight! link DiffTextAdd DiffText
highlight! link RedrawDebugComposed DiffAdd
highlight! link RedrawDebugRecompose DiffDelete
highlight! link diffAdded Added
highlight! link diffChanged Changed
highlight! link diffRemoved Removed
highlight DiagnosticError guifg=#f09090 guibg=NONE gui=NONE ctermfg=210 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineError guifg=NONE guibg=NONE guisp=#f09090 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignError DiagnosticError
highlight! link DiagnosticFloatingError DiagnosticError
highlight! link DiagnosticVirtualTextError DiagnosticError
highlight! link DiagnosticVirtualLinesError DiagnosticError
highlight DiagnosticWarn guifg=#edcc71 guibg=NONE gui=NONE ctermfg=222 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineWarn guifg=NONE guibg=NONE guisp=#edcc71 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignWarn DiagnosticWarn
highlight! link DiagnosticFloatingWarn DiagnosticWarn
highlight! link DiagnosticVirtualTextWarn DiagnosticWarn
highlight! link DiagnosticVirtualLinesWarn DiagnosticWarn
highlight DiagnosticInfo guifg=#8cbaff guibg=NONE gui=NONE ctermfg=111 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineInfo guifg=NONE guibg=NONE guisp=#8cbaff gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignInfo DiagnosticInfo
highlight! link DiagnosticFloatingInfo DiagnosticInfo
highlight! link DiagnosticVirtualTextInfo DiagnosticInfo
highlight! link DiagnosticVirtualLinesInfo DiagnosticInfo
highlight DiagnosticHint guifg=#aefbff guibg=NONE gui=NONE ctermfg=159 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineHint guifg=NONE guibg=NONE guisp=#aefbff gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignHint DiagnosticHint
highlight! link DiagnosticFloatingHint DiagnosticHint
highlight! link DiagnosticVirtualTextHint DiagnosticHint
highlight! link DiagnosticVirtualLinesHint DiagnosticHint
highlight DiagnosticOk guifg=#6bdab5 guibg=NONE gui=NONE ctermfg=79 ctermbg=NONE cterm=NONE term=NONE
highlight DiagnosticUnderlineOk guifg=NONE guibg=NONE guisp=#6bdab5 gui=undercurl ctermfg=NONE ctermbg=NONE cterm=underline term=underline
highlight! link DiagnosticSignOk DiagnosticOk
highlight! link DiagnosticFloatingOk DiagnosticOk
highlight! link DiagnosticVirtualTextOk DiagnosticOk
highlight! link DiagnosticVirtualLinesOk DiagnosticOk
highlight SpellBad guifg=NONE guibg=NONE guisp=#f09090 gui=undercurl ctermfg=210 ctermbg=NONE cterm=underline term=underline
highlight SpellCap guifg=NONE guibg=NONE guisp=#edcc71 gui=undercurl ctermfg=222 ctermbg=NONE cterm=underline term=underline
highlight SpellLocal guifg=NONE guibg=NONE guisp=#8cbaff gui=undercurl ctermfg=111 ctermbg=NONE cterm=underline term=underline
highlight SpellRare guifg=NONE guibg=NONE guisp=#aefbff gui=undercurl ctermfg=159 ctermbg=NONE cterm=underline term=underline
highlight DiagnosticDeprecated guifg=NONE guibg=NONE guisp=NONE gui=strikethrough ctermfg=NONE ctermbg=NONE cterm=strikethrough term=strikethrough
highlight DiagnosticUnnecessary guifg=#788592 guibg=NONE gui=NONE ctermfg=244 ctermbg=NONE cterm=NONE term=NONE
highlight ErrorMsg guifg=#f09090 guibg=NONE gui=bold ctermfg=210 ctermbg=NONE cterm=bold term=bold,reverse
highlight WarningMsg guifg=#edcc71 guibg=NONE gui=NONE ctermfg=222 ctermbg=NONE cterm=NONE term=bold
highlight MoreMsg guifg=#91d693 guibg=NONE gui=NONE ctermfg=114 ctermbg=NONE cterm=NONE term=bold
highlight ModeMsg guifg=#d0dce8 guibg=NONE gui=bold ctermfg=253 ctermbg=NONE cterm=bold term=bold
highlight! link StderrMsg ErrorMsg
highlight! link Question MoreMsg
highlight! link OkMsg DiagnosticOk
highlight Comment guifg=#788592 guibg=NONE gui=italic ctermfg=244 ctermbg=NONE cterm=italic term=bold
highlight Constant guifg=#f9aa74 guibg=NONE gui=NONE ctermfg=216 ctermbg=NONE cterm=NONE term=NONE
highlight String guifg=#91d693 guibg=NONE gui=NONE ctermfg=114 ctermbg=NONE cterm=NONE term=NONE
highlight Identifier guifg=#50d9e0 guibg=NONE gui=NONE ctermfg=80 ctermbg=NONE cterm=NONE term=NONE
highlight Function guifg=#8cbaff guibg=NONE gui=NONE ctermfg=111 ctermbg=NONE cterm=NONE term=NONE
highlight Statement guifg=#cfa3f1 guibg=NONE gui=NONE ctermfg=183 ctermbg=NONE cterm=NONE term=NONE
highlight Operator guifg=#a7b4c0 guibg=NONE gui=NONE ctermfg=249 ctermbg=NONE cterm=NONE term=NONE
highlight PreProc guifg=#f09090 guibg=NONE gui=NONE ctermfg=210 ctermbg=NONE cterm=NONE term=NONE
highlight Type guifg=#edcc71 guibg=NONE gui=NONE ctermfg=222 ctermbg=NONE cterm=NONE term=NONE
highlight Special guifg=#50d9e0 guibg=NONE gui=NONE ctermfg=80 ctermbg=NONE cterm=NONE term=NONE
highlight Italic guifg=NONE guibg=NONE gui=italic ctermfg=NONE ctermbg=NONE cterm=italic term=NONE
highlight BoldItalic guifg=NONE guibg=NONE gui=bold,italic ctermfg=NONE ctermbg=NONE cterm=bold,italic term=bold
highlight Underlined guifg=#8cbaff guibg=NONE gui=underline ctermfg=111 ctermbg=NONE cterm=underline term=underline
highlight Bold guifg=NONE guibg=NONE gui=bold ctermfg=NONE ctermbg=NONE cterm=bold term=bold
highlight Ignore guifg=#101c28 guibg=NONE gui=NONE ctermfg=234 ctermbg=NONE cterm=NONE term=NONE
highlight Error guifg=#101c28 guibg=#f09090 gui=NONE ctermfg=234 ctermbg=210 cterm=NONE term=reverse
highlight Todo guifg=#edcc71 guibg=NONE gui=bold ctermfg=222 ctermbg=NONE cterm=bold term=bold,reverse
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
  highlight @variable guifg=#d0dce8 guibg=NONE gui=NONE ctermfg=253 ctermbg=NONE cterm=NONE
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

if s:current_env ==# '16' || s:current_env ==# '8'
  highlight Normal ctermfg=LightGray ctermbg=Black
  highlight Terminal ctermfg=LightGray ctermbg=Black
  highlight Cursor ctermfg=Black ctermbg=LightGray
  highlight CursorLine ctermbg=NONE cterm=underline
  highlight Folded ctermfg=LightGray ctermbg=NONE cterm=bold
  highlight StatusLine ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight TabLineSel ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight WinBarNC ctermfg=LightGray
  highlight PmenuSel ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight PmenuMatchSel ctermfg=Black ctermbg=LightGray cterm=underline,nocombine
  highlight PmenuThumb ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight WildMenu ctermfg=Black ctermbg=DarkYellow cterm=nocombine
  highlight NormalFloat ctermfg=LightGray ctermbg=NONE
  highlight FloatShadow ctermbg=NONE
  highlight FloatShadowThrough ctermbg=NONE
  highlight Visual ctermfg=Black ctermbg=LightGray cterm=nocombine
  highlight Search ctermfg=Black ctermbg=DarkYellow cterm=nocombine
  highlight LspReferenceText ctermbg=NONE
  highlight DiffAdd ctermfg=Black ctermbg=DarkGreen cterm=nocombine
  highlight DiffText ctermfg=Black ctermbg=DarkCyan cterm=underline,nocombine
  highlight Operator ctermfg=LightGray
  highlight Italic cterm=NONE
  highlight BoldItalic cterm=bold
  highlight Ignore ctermfg=Black
endif

if s:current_env ==# '16'
  highlight CursorColumn ctermfg=White ctermbg=DarkGray cterm=nocombine
  highlight ColorColumn ctermfg=White ctermbg=DarkGray cterm=nocombine
  highlight CursorLineNr ctermfg=LightGray
  highlight LineNr ctermfg=DarkGray
  highlight NonText ctermfg=DarkGray
  highlight Whitespace ctermfg=DarkGray
  highlight VertSplit ctermfg=DarkGray
  highlight Conceal ctermfg=DarkGray
  highlight StatusLineNC ctermfg=White ctermbg=DarkGray cterm=nocombine
  highlight TabLine ctermfg=White ctermbg=DarkGray cterm=nocombine
  highlight WinBar ctermfg=LightGray
  highlight Accent ctermfg=Blue
  highlight Directory ctermfg=Blue
  highlight Title ctermfg=Blue
  highlight Pmenu ctermfg=White ctermbg=DarkGray cterm=nocombine
  highlight PmenuKind ctermfg=White ctermbg=DarkGray cterm=nocombine
  highlight PmenuExtra ctermfg=White ctermbg=DarkGray cterm=nocombine
  highlight PmenuMatch ctermfg=White ctermbg=DarkGray cterm=underline,nocombine
  highlight PmenuSbar ctermfg=White ctermbg=DarkGray cterm=nocombine
  highlight PmenuBorder ctermfg=DarkGray ctermbg=NONE
  highlight PopupTitle ctermfg=Blue ctermbg=NONE
  highlight FloatBorder ctermfg=DarkGray ctermbg=NONE
  highlight FloatTitle ctermfg=Blue ctermbg=NONE
  highlight CurSearch ctermfg=White ctermbg=DarkMagenta cterm=underline,nocombine
  highlight MatchParen ctermfg=Yellow
  highlight debugBreakpoint ctermfg=White ctermbg=DarkRed cterm=nocombine
  highlight DiffChange ctermfg=White ctermbg=DarkBlue cterm=nocombine
  highlight DiffDelete ctermfg=White ctermbg=DarkRed cterm=nocombine
  highlight Added ctermfg=Green
  highlight Changed ctermfg=Blue
  highlight Removed ctermfg=Red
  highlight DiagnosticError ctermfg=Red
  highlight DiagnosticWarn ctermfg=Yellow
  highlight DiagnosticInfo ctermfg=Blue
  highlight DiagnosticHint ctermfg=Cyan
  highlight DiagnosticOk ctermfg=Green
  highlight SpellBad ctermfg=Red
  highlight SpellCap ctermfg=Yellow
  highlight SpellLocal ctermfg=Blue
  highlight SpellRare ctermfg=Cyan
  highlight DiagnosticUnnecessary ctermfg=DarkGray
  highlight ErrorMsg ctermfg=Red
  highlight WarningMsg ctermfg=Yellow
  highlight MoreMsg ctermfg=Green
  highlight ModeMsg ctermfg=LightGray
  highlight Comment ctermfg=DarkGray cterm=NONE
  highlight Constant ctermfg=Yellow
  highlight String ctermfg=Green
  highlight Identifier ctermfg=Cyan
  highlight Function ctermfg=Blue
  highlight Statement ctermfg=Magenta
  highlight PreProc ctermfg=Red
  highlight Type ctermfg=Yellow
  highlight Special ctermfg=Cyan
  highlight Underlined ctermfg=Blue
  highlight Error ctermfg=White ctermbg=DarkRed cterm=nocombine
  highlight Todo ctermfg=Yellow
elseif s:current_env ==# '8'
  highlight CursorColumn ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight ColorColumn ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight CursorLineNr ctermfg=LightGray cterm=bold
  highlight LineNr ctermfg=LightGray
  highlight NonText ctermfg=LightGray
  highlight Whitespace ctermfg=LightGray
  highlight VertSplit ctermfg=LightGray
  highlight Conceal ctermfg=LightGray
  highlight StatusLineNC ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight TabLine ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight WinBar ctermfg=LightGray cterm=bold
  highlight Accent ctermfg=DarkBlue cterm=bold
  highlight Directory ctermfg=DarkBlue cterm=bold
  highlight Title ctermfg=DarkBlue cterm=bold
  highlight Pmenu ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight PmenuKind ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight PmenuExtra ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight PmenuMatch ctermfg=LightGray ctermbg=DarkBlue cterm=underline,nocombine
  highlight PmenuSbar ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight PmenuBorder ctermfg=LightGray ctermbg=NONE
  highlight PopupTitle ctermfg=DarkBlue ctermbg=NONE cterm=bold
  highlight FloatBorder ctermfg=LightGray ctermbg=NONE
  highlight FloatTitle ctermfg=DarkBlue ctermbg=NONE cterm=bold
  highlight CurSearch ctermfg=LightGray ctermbg=DarkMagenta cterm=underline,nocombine
  highlight MatchParen ctermfg=DarkYellow cterm=bold,underline
  highlight debugBreakpoint ctermfg=LightGray ctermbg=DarkRed cterm=nocombine
  highlight DiffChange ctermfg=LightGray ctermbg=DarkBlue cterm=nocombine
  highlight DiffDelete ctermfg=LightGray ctermbg=DarkRed cterm=nocombine
  highlight Added ctermfg=DarkGreen
  highlight Changed ctermfg=DarkBlue cterm=bold
  highlight Removed ctermfg=DarkRed
  highlight DiagnosticError ctermfg=DarkRed
  highlight DiagnosticWarn ctermfg=DarkYellow
  highlight DiagnosticInfo ctermfg=DarkBlue cterm=bold
  highlight DiagnosticHint ctermfg=DarkCyan
  highlight DiagnosticOk ctermfg=DarkGreen
  highlight SpellBad ctermfg=DarkRed
  highlight SpellCap ctermfg=DarkYellow
  highlight SpellLocal ctermfg=DarkBlue
  highlight SpellRare ctermfg=DarkCyan
  highlight DiagnosticUnnecessary ctermfg=LightGray
  highlight ErrorMsg ctermfg=DarkRed cterm=bold
  highlight WarningMsg ctermfg=DarkYellow
  highlight MoreMsg ctermfg=DarkGreen
  highlight ModeMsg ctermfg=LightGray cterm=bold
  highlight Comment ctermfg=LightGray cterm=bold
  highlight Constant ctermfg=DarkYellow
  highlight String ctermfg=DarkGreen
  highlight Identifier ctermfg=DarkCyan
  highlight Function ctermfg=DarkBlue cterm=bold
  highlight Statement ctermfg=DarkMagenta
  highlight PreProc ctermfg=DarkRed
  highlight Type ctermfg=DarkYellow
  highlight Special ctermfg=DarkCyan
  highlight Underlined ctermfg=DarkBlue cterm=underline,bold
  highlight Error ctermfg=LightGray ctermbg=DarkRed cterm=nocombine
  highlight Todo ctermfg=DarkYellow cterm=bold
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
    highlight NormalNC guifg=#d0dce8 guibg=#040f1a gui=NONE ctermfg=253 ctermbg=233 cterm=NONE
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
