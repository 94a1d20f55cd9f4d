" Both versions of the template language. Of two items that start at one place, the later wins.
if exists('b:current_syntax') || vimcolorscheme#peer#is_installed()
  finish
endif

syntax iskeyword @,48-57,_
syntax spell notoplevel
syntax sync fromstart
syntax case ignore

" In a pattern, \s here takes in the no-break space, as the compiler does.
function! s:define(item) abort
  execute 'syntax' substitute(a:item, '\C\\s', '[ \\t\\u00a0]', 'g')
endfunction

" Words and values
syntax match colortemplateWord /\<\h\w*/ contains=@colortemplateWords
syntax cluster colortemplateWords contains=colortemplateKeyword,colortemplateStyle,@colortemplateSwatches
syntax match colortemplateKeyword /\C\<\%(none\|NONE\|omit\|fg\|bg\|ul\|true\|false\)\>/ contained
syntax match colortemplateStyle /\C\<\%(bold\|italic\|reverse\|inverse\|standout\|strikethrough\)\>/ contained
syntax match colortemplateStyle /\C\<\%(under\%(line\|curl\|double\|dotted\|dashed\)\|overline\)\>/ contained
syntax match colortemplateStyle /\C\<\%(nocombine\|altfont\|dim\|blink\|conceal\)\>/ contained
syntax match colortemplateNumber /-\=\<\d\+\%(\.\d\+\)\=\>\*\=\|\~/
syntax match colortemplateString /"[^"]*"/

" Comments. Version 2 also starts one with a # that is no color.
syntax match colortemplateComment /[;#].*/ contains=colortemplateTodo,colortemplatePragma,@Spell
syntax match colortemplateHex /#\x\{3}\%(\w\{3}\)\=\>/
syntax match colortemplateTodo /\C\<\%(TODO\|FIXME\|XXX\)\>/ contained
syntax match colortemplatePragma /\C\%(^\s*;\+\s*\)\@<=vimcolorscheme:.*/ contained

" Groups. The first word of an indented line, or of a long list, may as well be a color.
let s:GROUP = '[[:alpha:]_@]\w*\%([.-]\w\+\)*'
call s:define('match colortemplateGroup /\%(^\s*\)\@<=' .. s:GROUP .. '/ contains=@colortemplateWords')
let s:CONTINUATION = '\%(\%(\w\+\s\+\)\{4,}\w\+\s*\%(;\|$\)\|true\>\|false\>\)'
call s:define('match colortemplateGroup /^' .. s:CONTINUATION .. '\@!' .. s:GROUP .. '/')
call s:define('match colortemplateArrow /->\s*/ nextgroup=colortemplateTarget')
call s:define('match colortemplateTarget /\%(omit\>\)\@!' .. s:GROUP .. '/ contained')
call s:define('match colortemplateEnvironment +/\s*\%(gui\|\d\+\)\>+')
call s:define('match colortemplateDiscriminator /+\s*\h\w*/')
call s:define('match colortemplateAttribute /\<\%(s\|sp\|guisp\|g\|gui\|t\|term\)\s*=/')
syntax match colortemplateAttribute /\<\%(start\|stop\)=/ nextgroup=colortemplateTerminalCode
syntax match colortemplateTerminalCode /\S\+/ contained

" Directives, by what follows their colon
call s:define('match colortemplateUnknown /^\s*\h\+\%(\s\+\h\+\)\{,3}\s*:/ nextgroup=colortemplateText')
let s:DIRECTIVES = {}
let s:DIRECTIVES.Text = 'author|maintainer|description|url|website|license|version|full name'
let s:DIRECTIVES.Name = 'short name|prefix|option prefix|include'
let s:DIRECTIVES.Settings = 'background|environments|variants?|neovim|options|colortemplate options'
let s:DIRECTIVES.ColorName = 'color'
let s:DIRECTIVES.ColorList = 'term colors|terminal colors'
for [s:value, s:keys] in items(s:DIRECTIVES)
  let s:pattern = '/\v^\s*%(' .. substitute(s:keys, ' ', '\\s*', 'g') .. ')\s*:\s*/'
  call s:define('match colortemplateDirective ' .. s:pattern .. ' nextgroup=colortemplate' .. s:value)
endfor
syntax cluster colortemplateValues contains=colortemplateNumber,colortemplateString,colortemplateComment
syntax match colortemplateText /.\+/ contained contains=@Spell
syntax match colortemplateName /[^;]\+/ contained
syntax match colortemplateSettings /.\+/ contained contains=@colortemplateValues,colortemplateOption
syntax match colortemplateOption /\w\+\s*=/ contained
syntax match colortemplateColorName /\h\w*/ contained contains=@colortemplateSwatches nextgroup=colortemplateColor
syntax match colortemplateColor /.\+/ contained contains=@colortemplateValues,colortemplateHex
syntax match colortemplateColorList /.\+/ contained contains=colortemplateWord,colortemplateComment

" Code and blocks. Vim's own syntax file would take much of what is interpolated for mistakes.
let s:COMMAND = '#\%(const\|if\|elseif\|else\|endif\|let\|unlet\|call\)\>!\='
call s:define('match colortemplateCommand /^\s*' .. s:COMMAND .. '/ nextgroup=colortemplateExpression')
syntax match colortemplateExpression /.\+/ contained contains=@colortemplateCode,colortemplateCodeEnd
syntax cluster colortemplateCode contains=colortemplateCodeString,colortemplateNumber,colortemplateInterpolation
syntax match colortemplateCodeString /'[^']*'\|"\%([^"\\]\|\\.\)*"/ contained contains=colortemplateInterpolation
syntax match colortemplateCodeEnd /;.*/ contained contains=colortemplateTodo,@Spell
syntax match colortemplateCodeComment /^\s*\%("\|#\s\|#$\).*/ contained contains=colortemplateInterpolation,@Spell
syntax match colortemplateInterpolation /@\w\+/ contained transparent contains=colortemplateField,@colortemplateSwatches
syntax match colortemplateField /\C@\%(gui\|\%(term\)\=\%(16\|256\)\|\%(option\)\=prefix\|shortname\)/ contained
syntax match colortemplateField /\C@\%(background\|date\|fullauthor\|license\|\%(vim\)\=version\|website\)/ contained
syntax match colortemplateField /\C@\%(\%(author\|maintainer\|url\|description\)\d*\|fullname\)/ contained

function! s:block(names, rest, contents) abort
  let ends = 'start=/^\s*\z(' .. a:names .. '\)\ze' .. a:rest .. '$/ end=/^\s*end\z1\ze\s*\%(;.*\)\=$/ keepend'
  call s:define('region colortemplateBlock matchgroup=colortemplateFence ' .. ends .. ' contains=' .. a:contents)
endfunction
call s:block('verbatim\|reset', '\s*\%(;.*\)\=', '@colortemplateCode,colortemplateCodeComment')
call s:block('helpfile\|documentation', '\s*\%(;.*\)\=', 'colortemplateInterpolation,@Spell')
call s:block('auxfile', '\%(\s.*\)\=', 'colortemplateInterpolation')

syntax case match

highlight default link colortemplateArrow Operator
highlight default link colortemplateAttribute Type
highlight default link colortemplateCodeComment Comment
highlight default link colortemplateCodeEnd Comment
highlight default link colortemplateCodeString String
highlight default link colortemplateCommand PreProc
highlight default link colortemplateComment Comment
highlight default link colortemplateDirective Statement
highlight default link colortemplateDiscriminator PreProc
highlight default link colortemplateEnvironment Special
highlight default link colortemplateFence PreProc
highlight default link colortemplateField Special
highlight default link colortemplateGroup Identifier
highlight default link colortemplateHex Number
highlight default link colortemplateKeyword Constant
highlight default link colortemplateName String
highlight default link colortemplateNumber Number
highlight default link colortemplateOption Type
highlight default link colortemplatePragma SpecialComment
highlight default link colortemplateString String
highlight default link colortemplateStyle Type
highlight default link colortemplateTarget Identifier
highlight default link colortemplateTerminalCode String
highlight default link colortemplateText String
highlight default link colortemplateTodo Todo
highlight default link colortemplateUnknown Error

let b:current_syntax = 'colortemplate'

call vimcolorscheme#names#follow()
